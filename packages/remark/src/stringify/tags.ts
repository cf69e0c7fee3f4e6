// An argument has its source as `value`, and the same read as Markdown as `children`. A param is
// written from its source. So is content, since any other spelling would be another `value`, unless
// the source no longer reads as the children: then a plugin has edited them, and they count.

import type { YumeArgument, YumeBody, YumeTag } from "@yume-dsl/markdown-next";
import { treeOf } from "@yume-dsl/markdown-next/internal";
import { divideArguments, showsContentAsWritten } from "@yume-dsl/render";
import { definitionsFor } from "@yume-dsl/render/internal/hosts";
import {
  closerOf,
  escapeText,
  openerOf,
  type SyntaxConfig,
  unescapeInline,
} from "@yume-dsl/rich-text";
import { nameBeforeEquals, isSlotName } from "@yume-dsl/rich-text/internal";
import type { Paragraph } from "mdast";
import type { ConstructName, Handle, Info, State } from "mdast-util-to-markdown";
import type { Language } from "../language";
import type { AnyNode } from "../reshape/nodes";
import { STARTS_NO_BLOCK } from "./formulae";
import { namedSource, spelledSource } from "./spellings";

export const IN_ARGUMENT = "yumeArgument" as ConstructName;

/** Without kana in its paragraph, Japanese ruby would be taken for a book's title. */
const OPENINGS = ["a ", "あ"];

const outlineOf = (nodes: object[]): string =>
  JSON.stringify(nodes, (key, value: unknown) =>
    key === "position" || key === "data" ? undefined : value,
  );

/** An argument as its author wrote it, or else so that it reads as its `value`. */
function sourceOf({ value, data }: YumeArgument, syntax: SyntaxConfig): string[] {
  const text = data?.untrimmed?.trim() === value ? data.untrimmed : value;
  const written = data?.written !== undefined && unescapeInline(data.written, syntax) === text;
  return [written ? data.written! : text, escapeText(text, "args", syntax)];
}

class TagWriter {
  private readonly syntax: SyntaxConfig;

  constructor(
    private readonly language: Language,
    private readonly tag: YumeTag,
    private readonly state: State,
    private readonly info: Info,
  ) {
    this.syntax = language.syntax;
  }

  write(standsInLine: boolean): string {
    const { tag, syntax } = this;
    const parts = tag.children.filter((part) => part.type === "yumeArgument");
    const body = tag.children.find((part) => part.type === "yumeBody");
    const head = this.headOf(this.withAttributes(this.argumentsOf(parts)));
    if (tag.form === "inline") return head + syntax.endTag;
    const text = body ? this.bodyOf(body) : "";
    const [opener, closer] = [openerOf(tag.form, syntax), closerOf(tag.form, syntax)];
    const lines = `${head}${opener}\n${text && `${text}\n`}${closer}`;
    if (!standsInLine) return lines;
    const fitsLine = text.trim() !== "" && !text.includes("\n") && this.info.before !== "\n";
    return fitsLine
      ? head + opener + text + closer
      : lines.replaceAll("\n", `\n${STARTS_NO_BLOCK}`);
  }

  /** The content between two markers, unless the tag has params too, which a delimiter cannot hold. */
  betweenMarkers(marker: string): string | undefined {
    const { tag, state } = this;
    const shape = this.language.tags[tag.name];
    const { params = [], content } = shape
      ? divideArguments(shape, "inline", () => tag.children)
      : {};
    if (!content || params.some(({ value }) => value)) return undefined;
    if (this.isShownAsWritten) return sourceOf(content as YumeArgument, this.syntax)[0];
    return state.containerPhrasing(content as never, {
      ...this.info,
      before: marker[0],
      after: marker[0],
    });
  }

  /** What stands between the opener and the closer of a directive or an XML tag. */
  betweenNames(): string {
    const { tag, state } = this;
    const body = tag.children.find((part) => part.type === "yumeBody");
    if (body) return this.bodyOf(body);
    const { content } = divideArguments(this.language.tags[tag.name], "inline", () => tag.children);
    if (!content) return "";
    if (this.isShownAsWritten) return sourceOf(content as YumeArgument, this.syntax)[0];
    return state.containerPhrasing(content as never, { ...this.info, before: ">", after: "<" });
  }

  /** An attribute of a `pattern` need not be declared, and would then be read as an argument. */
  private withAttributes(sources: string[]): string[] {
    const { name, attributes = {} } = this.tag;
    const declared = this.language.tags[name]?.attributes ?? {};
    const written = Object.entries(attributes)
      .filter(([key]) => Object.hasOwn(declared, key))
      .map(([key, value]) => {
        const text = escapeText(value, "args", this.syntax);
        return /^[\s"]|\s$/.test(value) ? `${key}="${text}"` : `${key}=${text}`;
      });
    // Markdown's escape keeps an argument from being taken for an attribute.
    const positional = sources.map((source) =>
      Object.hasOwn(declared, nameBeforeEquals(source) ?? "") ? source.replace("=", "\\=") : source,
    );
    return written.length > 0 && sources.join("") === "" ? written : [...positional, ...written];
  }

  private headOf(sources: string[]): string {
    const { tagPrefix, tagOpen, tagDivider } = this.syntax;
    return tagPrefix + this.tag.name + tagOpen + sources.join(` ${tagDivider} `);
  }

  private get isShownAsWritten(): boolean {
    const definition = this.language.tags[this.tag.name];
    return definition !== undefined && showsContentAsWritten(definition, this.tag.form);
  }

  private argumentsOf(parts: YumeArgument[]): string[] {
    const { tag, syntax } = this;
    const shape = this.language.tags[tag.name] ?? { forms: [tag.form] };
    const { content, params } = divideArguments(shape, tag.form, (limit) => parts.slice(0, limit));
    const isSlot = (part: YumeArgument): boolean =>
      isSlotName(shape, shape.params?.[params.indexOf(part)] ?? "");
    const sources = parts.map(() => "");
    parts.forEach((part, index) => {
      const spellings = sourceOf(part, syntax);
      const readsBack = (source: string, sameChildren: boolean): boolean => {
        const others = sources.map((_, at) => (at === index ? source : ""));
        return this.readsAs(others, index, part, sameChildren);
      };
      const isMarkdown = (): boolean =>
        isSlot(part) || (part === content && !this.isShownAsWritten);
      sources[index] =
        spellings.find((source) => readsBack(source, true)) ??
        (isMarkdown()
          ? this.fromChildren(part)
          : (spellings.find((source) => readsBack(source, false)) ?? spellings[1]));
    });
    return sources;
  }

  private readsAs(
    sources: string[],
    index: number,
    part: YumeArgument,
    sameChildren: boolean,
  ): boolean {
    const { form } = this.tag;
    const { syntax } = this;
    const end =
      form === "inline"
        ? `${syntax.endTag}.`
        : `${openerOf(form, syntax)}\n${closerOf(form, syntax)}`;
    const text =
      this.headOf([...sources, ...this.withAttributes([])]) + end + definitionsFor([part]);
    return (form === "inline" ? OPENINGS : [""]).some((opening) => {
      const [block] = treeOf(opening + text, this.language.settings).children;
      const tag = opening ? (block as Paragraph).children?.[1] : block;
      const read = tag?.type === "yumeTag" ? tag.children[index] : undefined;
      if (read?.value !== part.value) return false;
      return !sameChildren || outlineOf(read.children) === outlineOf(part.children);
    });
  }

  private fromChildren(argument: YumeArgument): string {
    const { state, syntax } = this;
    const exits = [state.enter(IN_ARGUMENT), state.enter("phrasing")];
    const around = { ...this.info, before: syntax.tagOpen, after: syntax.endTag };
    const source = state.containerPhrasing(
      withCodeEscaped(argument as AnyNode, syntax) as Paragraph,
      around,
    );
    for (const exit of exits) exit();
    // In a row, a pipe after a backslash divides arguments too.
    return state.stack.includes("tableCell") ? source.replaceAll("\\|", "&#x7C;") : source;
  }

  private bodyOf(body: YumeBody): string {
    if (this.tag.form === "raw") return escapeText(body.value ?? "", "raw", this.syntax);
    const source = body.data?.source;
    if (source !== undefined && this.isShownAsWritten) return source;
    return this.state.containerFlow(body as never, this.info);
  }
}

/** An end tag ends the arguments even between backticks. Tags in here see to their own. */
function withCodeEscaped(node: AnyNode, syntax: SyntaxConfig): AnyNode {
  if (node.type === "yumeTag") return node;
  if (node.type === "inlineCode") {
    const { endTag, rawOpen, blockOpen, tagPrefix } = syntax;
    const isAtRisk = [endTag, rawOpen, blockOpen, tagPrefix].some((token) =>
      node.value!.includes(token),
    );
    return isAtRisk ? { ...node, value: escapeText(node.value!, "args", syntax) } : node;
  }
  return { ...node, children: node.children?.map((child) => withCodeEscaped(child, syntax)) };
}

export function tagHandler(language: Language): Handle {
  const write: Handle = (tag: YumeTag, parent, state, info) => {
    const writer = new TagWriter(language, tag, state, info);
    const content = (marker: string): string | undefined => writer.betweenMarkers(marker);
    const { spelling } = tag;
    const spelled =
      spelling &&
      ("opener" in spelling
        ? language.tags[tag.name] && namedSource(tag, writer.betweenNames(), language, state, info)
        : spelledSource(tag, content, language, parent, state, info));
    return spelled ?? writer.write(state.stack.includes("phrasing"));
  };
  const peek = ({ spelling }: YumeTag): string =>
    !spelling
      ? language.syntax.tagPrefix
      : spelling.type === "pattern"
        ? spelling.source
        : spelling.type === "delimiter"
          ? spelling.marker
          : spelling.opener;
  return Object.assign(write, { peek });
}
