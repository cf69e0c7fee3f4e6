// Renders a tag that the Markdown reader has found. It becomes the token that our parser would make,
// and goes through the same walk. Only its content is Markdown's to write.

import type { WrittenPart, WrittenTag } from "@yume-dsl/markdown-next";
import type { TextToken } from "@yume-dsl/rich-text";
import { divideArguments } from "@yume-dsl/rich-text/elements";
import type { TagDefinition } from "../tags/definition";
import { wrapperOf } from "../tags/standard-tags";
import { isVerbatim, type Place } from "./place";
import { type Host, openWrapper, type OutputRules, writeText, writeTokens } from "./walk";
import { wordsOf } from "./words";

/** Stands in for a tag that has no definition: all that it holds is content. */
const UNDEFINED_TAG: TagDefinition = { forms: ["inline"], render: ({ children }) => children };

/** One argument, or the spare ones of a tree that was read with other definitions, joined. */
type Parts<T> = readonly WrittenPart<T>[];

const textToken = (value: string): TextToken => ({ type: "text", value, id: "" });

const gapOf = ({ context }: OutputRules): string => ` ${context.syntax.tagDivider} `;

const textOf = <T>(parts: Parts<T>, rules: OutputRules): string =>
  parts.map(({ text }) => text).join(gapOf(rules));

function tokensOf<T>(parts: Parts<T>, rules: OutputRules): TextToken[] {
  const tokens: TextToken[] = [];
  parts.forEach(({ pieces }, index) => {
    if (index > 0) tokens.push(textToken(gapOf(rules)));
    for (const piece of pieces) {
      if (typeof piece !== "string") tokens.push(readTag(piece.name, piece, rules).token);
      else if (piece !== "") tokens.push(textToken(piece));
    }
  });
  return tokens;
}

/** Most tags never look at the source of a block body, so it is not put together until one does. */
const sourceToken = <T>(body: WrittenPart<T>): TextToken => ({
  type: "source",
  id: "",
  get value() {
    return body.text;
  },
});

export function readTag<T>(
  type: string,
  written: WrittenTag<T>,
  rules: OutputRules,
): { token: TextToken; content: Parts<T> } {
  const tag = rules.tags.get(type) ?? UNDEFINED_TAG;
  const { form, body, arguments: all } = written;
  const { params, content = [] } = divideArguments<Parts<T>>(tag, form, (limit) =>
    all.slice(0, limit).map((part, index) => (index + 1 < limit ? [part] : all.slice(index))),
  );
  const value = !body
    ? tokensOf(content, rules)
    : form === "raw"
      ? body.text
      : body.isEmpty
        ? []
        : [sourceToken(body)];
  const token: TextToken = { type, form, value, id: "" };
  tag.params?.forEach((name, index) => {
    const parts = params[index] ?? [];
    const words = body
      ? textOf(parts, rules)
      : wordsOf(tokensOf(parts, rules), rules.tags, rules.context);
    token[name] = words.trim();
  });
  return { token, content: body ? [body] : content };
}

/**
 * @param type The name of its definition.
 * @param add Takes what a part's `export` gives.
 */
export function writeWrittenTag<T>(
  type: string,
  written: WrittenTag<T>,
  rules: OutputRules,
  {
    writer,
    inLink,
    add,
    replace,
  }: Pick<Host, "writer" | "replace"> & { inLink: boolean; add?: (content: T) => void },
): void {
  const tag = replace ? undefined : rules.tags.get(type);
  const wrapper = tag && !tag.params && written.form === "inline" ? wrapperOf(tag) : undefined;
  // Most tags are such, and no `render` has to be shown a token.
  if (wrapper && written.arguments.length === 1) {
    openWrapper(wrapper, writer);
    const exported = written.arguments[0].export({ inLink });
    add?.(exported);
    return writer.close(wrapper.name);
  }
  const { token, content } = readTag(type, written, rules);
  function writeContent(_token: TextToken, place: Place): boolean {
    if (written.form === "raw") return false;
    if (isVerbatim(place)) writeText(textOf(content, rules), place, writer);
    else {
      content.forEach((part, index) => {
        if (index > 0) writer.text(gapOf(rules));
        const exported = part.export(place);
        add?.(exported);
      });
    }
    return true;
  }
  writeTokens([token], rules, { writer, inLink, writeContent, replace });
}
