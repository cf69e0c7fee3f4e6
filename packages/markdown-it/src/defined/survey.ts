// A tag may ask for the plain text of its content, or for the tags in that, before it is rendered. So
// markdown-it reads the content once more, and each tag that it finds is noted and not rendered.

import type { WrittenTag } from "@yume-dsl/markdown-next/hosts";
import type { Env, StateBlock, StateInline, Token } from "markdown-it";
import type { ContentReader } from "../inline/content";
import { MAX_MARKDOWN_DEPTH } from "../markdown-children";

/** Registered, since the ESM and CJS builds may both be used on one `md`. */
const SURVEY = Symbol.for("yume-dsl.markdown-it.survey");

const NOTED = "yume_noted";

/** Where markdown-it has found a tag: the line of its block and, in a paragraph, its offset. */
export interface Noted<Content> {
  tag: WrittenTag<Content>;
  line: number;
  offset: number | undefined;
}

export interface Survey<Content> {
  plainPieces: (string | WrittenTag<Content>)[];
  direct: Noted<Content>[];
}

export const isSurveying = (env: Env): boolean => SURVEY in (env ?? {});

export function note<Content>(state: StateBlock | StateInline, noted: Noted<Content>): void {
  state.push(NOTED, "", 0).meta = { ...noted };
}

const SHOWN = ["text", "text_special", "code_inline", "html_inline", "image", "math_inline"];

function addInlines<Content>(
  survey: Survey<Content>,
  tokens: Token[],
  line: number | undefined,
): void {
  for (const { type, content, meta, level } of tokens) {
    if (type === NOTED) {
      const noted = meta as unknown as Noted<Content>;
      survey.plainPieces.push(noted.tag);
      if (line !== undefined && level === 0) survey.direct.push({ ...noted, line });
    } else if (type.endsWith("break")) survey.plainPieces.push("\n");
    else if (SHOWN.includes(type)) survey.plainPieces.push(content);
  }
}

export function surveyOf<Content>(
  text: string,
  isBlock: boolean,
  { md, env: outer }: Pick<StateInline, "md" | "env">,
  reader: ContentReader,
  codeOf?: (written: string) => string,
): Survey<Content> {
  const depth = ((outer as Record<symbol, number> | undefined)?.[SURVEY] ?? 0) + 1;
  if (depth > MAX_MARKDOWN_DEPTH) return { plainPieces: [text], direct: [] };
  const env: Env = { references: Object.create(outer?.references ?? null), [SURVEY]: depth };
  const survey: Survey<Content> = { plainPieces: [], direct: [] };
  const addText = (source: string, line: number | undefined): void => {
    const tokens: Token[] = [];
    reader.withoutMarks(() => md.inline.parse(source, md, env, tokens));
    for (const token of tokens)
      if (codeOf && token.type === "code_inline") token.content = codeOf(token.content);
    addInlines(survey, tokens, line);
  };
  const blocks: Token[] = [];
  if (isBlock) md.block.parse(text, md, env, blocks);
  else addText(text, 0);
  blocks.forEach(({ type, content, meta, level, map }, index) => {
    if (type !== NOTED && (type === "html_block" || content === "")) return;
    const [before, beforeThat] = [blocks[index - 1]?.type, blocks[index - 2]?.type];
    if (survey.plainPieces.length > 0)
      survey.plainPieces.push(/^t[dh]_close/.test(beforeThat) ? "\t" : "\n");
    if (type === "inline")
      return addText(content, level === 1 && before === "paragraph_open" ? map![0] : undefined);
    if (type !== NOTED) return void survey.plainPieces.push(content.replace(/\n$/, ""));
    const noted = meta as unknown as Noted<Content>;
    survey.plainPieces.push(noted.tag);
    if (level === 0) survey.direct.push(noted);
  });
  return survey;
}

/**
 * The identities that a survey gave to the tags in a body, for when they are rendered: by line for
 * the state of that body, and by offset for the tokens of one of its paragraphs.
 */
export const identities = new WeakMap<StateBlock | Token[], Map<number, object>>();

export function keepIdentity(holder: StateBlock | Token[], place: number, identity: object): void {
  identities.set(
    holder,
    (identities.get(holder) ?? new Map<number, object>()).set(place, identity),
  );
}
