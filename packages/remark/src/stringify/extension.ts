import { visit } from "@yume-dsl/markdown-next/internal";
import { escapeRegex } from "@yume-dsl/rich-text";
import type { Ruby } from "@yume-dsl/markdown-next";
import type { Blockquote, Break, Root } from "mdast";
import {
  type ConstructName,
  defaultHandlers,
  type Handle,
  type Options,
  type Unsafe,
} from "mdast-util-to-markdown";
import type { Language } from "../language";
import type { AnyNode } from "../reshape/nodes";
import { restore } from "../reshape/restore";
import { inlineFormulaHandler, writeFormulaBlock } from "./formulae";
import { linkHandler } from "./links";
import { markUnpaddedTables, UNPADDED_TABLE, writeUnpaddedTable } from "./tables";
import { writeHeading } from "./spellings";
import { IN_ARGUMENT, tagHandler } from "./tags";

/** Where Markdown reads no escape, or no markup that would need one. */
const LITERAL: ConstructName[] = [
  "autolink",
  "destinationLiteral",
  "destinationRaw",
  "reference",
  "titleQuote",
  "titleApostrophe",
];

const IN_RUBY = "ruby" as ConstructName;

function unsafeToken(token: string, inConstruct: ConstructName): Unsafe {
  const after = token.length > 1 ? escapeRegex(token.slice(1)) : undefined;
  return {
    character: token[0],
    after,
    inConstruct,
    notInConstruct: inConstruct === "phrasing" ? LITERAL : undefined,
  };
}

const unsafeOf = ({
  syntax: { tagPrefix, tagOpen, tagClose, tagDivider },
  settings,
}: Language): Unsafe[] => [
  ...settings.features
    .flatMap(({ openers }) => openers ?? [])
    .map(({ text, midWord, after, atBreak }) => ({
      ...unsafeToken(text, "phrasing"),
      ...(after && { after }),
      atBreak,
      before: midWord ? undefined : "[^A-Za-z0-9]",
    })),
  ...["$", tagPrefix].map((token) => unsafeToken(token, "phrasing")),
  ...[tagOpen, tagClose, tagDivider].map((token) => unsafeToken(token, IN_ARGUMENT)),
  ...Array.from("|｜《》\n", (mark) => unsafeToken(mark, IN_RUBY)),
];

/** Chinese has these brackets around every title, so they are left alone if no text has a pipe. */
function mayMakeRuby(root: AnyNode, { settings }: Language): boolean {
  let hasPipe = settings.flags.ruby === "implicit";
  let hasBracket = false;
  visit(root, ({ type, value }) => {
    if (type !== "text") return;
    hasPipe ||= /[|｜]/.test(value!);
    hasBracket ||= value!.includes("《");
  });
  return hasPipe && hasBracket;
}

const writeRuby: Handle & { peek: Handle } = (node: Ruby, _, state, info) => {
  const exit = state.enter(IN_RUBY);
  const base = state.containerPhrasing(node as never, { ...info, before: "｜", after: "《" });
  const reading = state.safe(node.reading, { before: "《", after: "》" });
  exit();
  return `｜${base}《${reading}》`;
};
writeRuby.peek = () => "｜";

const writeBlockquote: Handle = (node: Blockquote, parent, state, info) => {
  const { alert, title, children } = node;
  const content = defaultHandlers.blockquote(node, parent, state, info);
  if (!alert) return content;
  const marker = `> [!${alert.toUpperCase()}]${title ? ` ${title}` : ""}`;
  if (children.length === 0) return marker;
  // The marker is like a paragraph, which not every block can interrupt.
  return `${marker}\n${children[0].type === "paragraph" ? "" : ">\n"}${content}`;
};

/** Where a break can stand nowhere but at the end of a line, the `<br>` that it was is the safe way. */
const writeBreakElement: Handle = (node: Break, parent, state, info) => {
  const isInLine = state.stack.some((name) => name === "tableCell" || name === "headingAtx");
  const mayEndLine = !isInLine && /^[\p{L}\p{N}]/u.test(info.after);
  return mayEndLine ? defaultHandlers.break(node, parent, state, info) : "<br>";
};

/** `remark-stringify` escapes one UTF-16 unit, which is half of an emoji that begins a pattern. */
const withWholeCharacters = (text: string): string =>
  text.replace(/&#x(D[89AB]\w\w);([\udc00-\udfff])/g, (_, high: string, low: string) => {
    const character = String.fromCharCode(parseInt(high, 16)) + low;
    return `&#x${character.codePointAt(0)!.toString(16).toUpperCase()};`;
  });

/** Teaches `remark-stringify` our nodes, and which text would be read as one. */
export function yumeToMarkdown(language: Language): Options {
  const root: Handle = (node: Root, parent, state, info) => {
    const restored = restore(node as AnyNode);
    markUnpaddedTables(restored);
    if (mayMakeRuby(restored, language)) state.unsafe.push(unsafeToken("《", "phrasing"));
    return withWholeCharacters(defaultHandlers.root(restored as Root, parent, state, info));
  };
  const handlers = {
    root,
    yumeTag: tagHandler(language),
    heading: writeHeading,
    [UNPADDED_TABLE]: writeUnpaddedTable,
    link: linkHandler(language),
    ruby: writeRuby,
    blockquote: writeBlockquote,
    math: writeFormulaBlock,
    inlineMath: inlineFormulaHandler(language),
    ...(language.settings.flags.html === "minimal" && { break: writeBreakElement }),
  };
  return { handlers, unsafe: unsafeOf(language) };
}
