import type { KnownTags } from "@yume-dsl/markdown-next/hosts";
import type { ArgumentsLookup, FoundTag } from "@yume-dsl/rich-text";
import type { StateBlock } from "markdown-it";
import type { BlockMatch } from "../block/containers";
import type { BodyTokens } from "../block/body-tokens";
import { type PushBlock, pushWhole } from "../block/rule";
import type { Content, Pieces } from "../inline/content";
import type { TagSource } from "../tag-source";
import { BLOCK_CLOSE, BLOCK_OPEN, fill, PIECE } from "../tokens";
import { Body, type FoundWithBody } from "./body";
import { identities, isSurveying, keepIdentity, note, type Noted } from "./survey";
import { isAccepted, Reading, type Setup } from "./written";

/** Finds tags with their arguments, and leaves out those that lack a required attribute. */
export const withHeads = (
  lookupIn: (text: string) => ArgumentsLookup,
  known: KnownTags,
): TagSource<FoundWithBody> => ({
  hasHeadAt: known.finder.hasHeadAt,
  lookupIn(text) {
    const lookup = lookupIn(text);
    return (offset) => {
      const tag = lookup.tagAt(offset);
      const head = tag && lookup.argumentsAt(offset);
      return head && isAccepted(text, head, known) ? Object.assign({ head }, tag) : undefined;
    };
  },
});

/** Lets the tags that a parent has been told of know themselves when they are rendered. */
function pushBody<TEnv>(
  bodies: BodyTokens,
  state: StateBlock,
  match: BlockMatch<FoundTag>,
  body: Body<TEnv>,
): void {
  const direct: Noted<Content>[] = body.surveyed?.direct ?? [];
  const first = state.tokens.length;
  const firstLine = bodies.push(state, match, (inner) => {
    for (const { tag, line, offset } of direct)
      if (offset === undefined) keepIdentity(inner, line, tag.identity);
  });
  if (direct.length === 0) return;
  const paragraphs = state.tokens
    .slice(first)
    .filter(({ type, level, map }) => type === "inline" && map && level === state.level + 1);
  const byLine = new Map(paragraphs.map(({ map, children }) => [map![0] - firstLine, children]));
  for (const { tag, line, offset } of direct) {
    const children = byLine.get(line);
    if (offset !== undefined && children) keepIdentity(children, offset, tag.identity);
  }
}

/** Adds a raw or block tag as its definition describes it, around the tokens of its slots and body. */
export const pushDefinedBlock =
  <TEnv>(setup: Setup<TEnv>, bodies: BodyTokens): PushBlock<FoundWithBody> =>
  (state, match) => {
    const { definitions, renderer } = setup;
    const { tag, text, source, startLine, nextLine } = match;
    const reading = new Reading(setup, text, state);
    const body = new Body(reading, tag);
    const written = reading.written(tag.head, body, identities.get(state)?.get(startLine));
    if (isSurveying(state.env))
      return note(state, { tag: written, line: startLine, offset: undefined });
    if (tag.form === "block" && !bodies.hasRoom(state))
      return pushWhole(renderer.render)(state, match);

    let pieces: Pieces;
    try {
      pieces = definitions.piecesOf(written, renderer.envFor(state.env));
    } catch (thrown) {
      renderer.report(thrown, source, state.env);
      pieces = [renderer.recover(thrown, source, tag.form, state.env)];
    }
    const shown = body.isEmpty ? pieces.filter((piece) => piece !== body.content) : pieces;
    if (shown.every((piece) => typeof piece === "string"))
      return pushWhole(() => shown.join(""))(state, match);
    shown.forEach((piece, index) => {
      if (piece === body.content) pushBody(bodies, state, match, body);
      else if (typeof piece !== "string")
        Object.assign(state.push("inline", "", 0), {
          content: piece.text.trim(),
          children: [],
          map: [startLine, startLine + 1],
        });
      else if (index === 0)
        fill(state.push(BLOCK_OPEN, "", 1), source, piece).map = [startLine, nextLine];
      else if (index + 1 < shown.length) fill(state.push(PIECE, "", 0), "", piece);
      else fill(state.push(BLOCK_CLOSE, "", -1), "", piece);
    });
  };
