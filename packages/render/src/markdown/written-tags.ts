// The node of a tag that a Markdown parser has found. It goes through the same walk as that of a
// token. Only its content and its slots are Markdown's to write.

import type { WrittenPart, WrittenTag } from "@yume-dsl/markdown-next";
import type { TagForm, TextToken } from "@yume-dsl/rich-text";
import type { Writer } from "@yume-dsl/rich-text/elements";
import {
  bindArguments,
  type Binding,
  namedValuesOf,
  isSlotName,
} from "@yume-dsl/rich-text/internal";
import { tokenOfWritten } from "../compat/made-up-token";
import { isVerbatim, type Place } from "../html/place";
import { type ForeignNode, type Host, openWrapper, type OutputRules, Walk } from "../html/walk";
import { wordsOf } from "../html/words";
import type { AttributeValues, TagDefinition } from "../tags/definition";
import type { Scope } from "../tags/scope";
import { isCodeTag, wrapperOf } from "../tags/standard-tags";
import { type TagNode, UNDEFINED_TAG } from "../tags/tag-node";
import { loadedForToken, type TagRules } from "../tags/token-node";

/** One argument, or the spare ones of a tree that was read with other definitions. */
type Parts<T> = readonly WrittenPart<T>[];

/** What the tags that a Markdown parser has found need from whoever writes them. */
export interface WrittenHost<T> {
  scope: Scope;
  writer?: Writer;
  /** Takes what a part's `export` gives. */
  add?: (content: T) => void;
}

const NODE = Symbol("node");

/** An own field, so that a spread of what `render` gets keeps it. One getter keeps that object fast. */
const LAZY_TOKEN: PropertyDescriptor = {
  enumerable: true,
  get(this: { [NODE]: TagNode }) {
    return this[NODE].token;
  },
};

const textToken = (value: string): TextToken => ({ type: "text", value, id: "" });

export class WrittenNode<T> implements ForeignNode {
  readonly tag: TagDefinition;
  readonly form: TagForm;
  readonly binding: Binding<WrittenPart<T>>;
  readonly content: Parts<T>;
  private knownParams: Record<string, string> | undefined = undefined;
  private knownToken: TextToken | undefined = undefined;

  /** @param name That of its definition. */
  constructor(
    readonly name: string,
    private readonly written: WrittenTag<T>,
    private readonly rules: TagRules,
    private readonly host: WrittenHost<T>,
  ) {
    const tag = (this.tag = rules.tags.get(name) ?? UNDEFINED_TAG);
    const named = tag.attributes && namedValuesOf(written.attributes);
    this.form = written.form;
    this.binding = bindArguments(tag, written.form, { split: () => written.arguments, named });
    this.content = written.body ? [written.body] : (this.binding.content ?? []);
  }

  get params(): Record<string, string> {
    if (this.knownParams) return this.knownParams;
    const params: Record<string, string> = {};
    this.tag.params?.forEach((name, index) => {
      params[name] = this.paramOf(
        this.binding.params[index] ?? [],
        isSlotName(this.tag, name),
      ).trim();
    });
    return (this.knownParams = params);
  }

  get attributes(): AttributeValues {
    return this.binding.attributes;
  }

  get isRefused(): boolean {
    return this.binding.refusal !== undefined;
  }

  get isEmpty(): boolean {
    const { content } = this;
    return this.written.body?.isEmpty ?? (content.length < 2 && !content[0]?.text);
  }

  get isPending(): boolean {
    return this.written.data?.pending === true;
  }

  get isRehearsal(): boolean {
    return this.written.isRehearsal === true;
  }

  get identity(): object {
    return this.written.identity;
  }

  get key(): string | undefined {
    const { start, data } = this.written;
    const inclusion = data?.included ? `i${Number(data.included.number)}-` : "";
    return start && `${inclusion}${Number(start.line)}-${Number(start.column)}`;
  }

  get spelling(): TagNode["spelling"] {
    return this.written.spelling;
  }

  get loaded(): TagNode["loaded"] {
    return this.written.data?.loaded;
  }

  get token(): TextToken {
    return (this.knownToken ??= this.makeToken(false));
  }

  withToken<Use extends object>(use: Use & { [NODE]?: TagNode }): Use & { token: TextToken } {
    use[NODE] = this;
    return Object.defineProperty(use, "token", LAZY_TOKEN) as Use & { token: TextToken };
  }

  text(): string {
    if (this.isShownAsWritten) return this.sourceOf(this.content);
    const textOf = (piece: string | WrittenTag<T>): string =>
      typeof piece === "string" ? piece : this.nodeOf(piece).text();
    return this.content.map((part) => part.plainPieces.map(textOf).join("")).join(this.gap);
  }

  directTags(names: readonly string[]): TagNode[] {
    return this.content
      .flatMap((part) => part.directTags)
      .filter(({ name }) => names.includes(name))
      .map((child) => this.nodeOf(child));
  }

  write(place: Place, slot?: string): string | undefined {
    const parts =
      slot === undefined
        ? this.content
        : (this.binding.params[this.tag.params!.indexOf(slot)] ?? []);
    if (isVerbatim(place) || (slot === undefined && this.form === "raw"))
      return this.sourceOf(parts);
    const { writer, add } = this.host;
    parts.forEach((part, index) => {
      if (index > 0) writer!.text(this.gap);
      const exported = part.export(place);
      add?.(exported);
    });
    return undefined;
  }

  private get isShownAsWritten(): boolean {
    return this.form === "raw" || this.tag.content === "text" || isCodeTag(this.tag);
  }

  private get gap(): string {
    return ` ${this.rules.context.syntax.tagDivider} `;
  }

  private nodeOf(written: WrittenTag<T>): WrittenNode<T> {
    return new WrittenNode(written.name, written, this.rules, this.host);
  }

  private sourceOf(parts: Parts<T>): string {
    return parts.length === 1 ? parts[0].text : parts.map(({ text }) => text).join(this.gap);
  }

  /** A plain param of a raw or block tag is its source. In any other, a tag gives its plain text. */
  private paramOf(parts: Parts<T>, isMarkdown: boolean): string {
    if (this.written.body && !isMarkdown) return this.sourceOf(parts);
    return wordsOf(this.tokensOf(parts, isMarkdown), this.rules, () => this.host.scope.apart());
  }

  private tokensOf(parts: Parts<T>, isMarkdown: boolean): TextToken[] {
    const tokens: TextToken[] = [];
    parts.forEach((part, index) => {
      if (index > 0) tokens.push(textToken(this.gap));
      for (const piece of isMarkdown ? part.plainPieces : part.pieces) {
        if (typeof piece !== "string") tokens.push(this.nodeOf(piece).makeToken(isMarkdown));
        else if (piece !== "") tokens.push(textToken(piece));
      }
    });
    return tokens;
  }

  private makeToken(isMarkdown: boolean): TextToken {
    const { written, loaded } = this;
    const inline = written.body
      ? []
      : this.tokensOf(this.content, isMarkdown && !this.isShownAsWritten);
    const token = tokenOfWritten(this, written, inline);
    if (loaded) loadedForToken.set(token, loaded);
    return token;
  }
}

/** @param name That of its definition. */
export function writeWrittenTag<T>(
  name: string,
  written: WrittenTag<T>,
  rules: OutputRules,
  host: Host & WrittenHost<T>,
): void {
  const { writer, inLink = false, add } = host;
  const tag = host.replacer ? undefined : rules.tags.get(name);
  const wrapper = tag && !tag.params && written.form === "inline" ? wrapperOf(tag) : undefined;
  // Most tags are such, and no `render` has to be called.
  if (wrapper && written.arguments.length === 1) {
    openWrapper(wrapper, writer);
    const exported = written.arguments[0].export({ inLink });
    add?.(exported);
    return writer.close(wrapper.name);
  }
  new Walk(rules, host).runNode(new WrittenNode(name, written, rules, host));
}
