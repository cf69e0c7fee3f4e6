import { type KnownTags, tagsInText } from "@yume-dsl/markdown-next/hosts";
import type { FoundArguments } from "@yume-dsl/rich-text";
import type { PushInline } from "../inline/rule";
import type { TagSource } from "../tag-source";
import { STANDS_ALONE } from "../tokens";
import { Body, type FoundWithBody } from "./body";
import { identities, isSurveying, note } from "./survey";
import { isAccepted, Reading, type Setup } from "./written";

type Found = FoundArguments | FoundWithBody;

/** Finds inline tags with their arguments, and raw tags, which may stand in a paragraph too. */
export const definedTagSource = (tags: KnownTags): TagSource<Found> => ({
  hasHeadAt: tags.finder.hasHeadAt,
  lookupIn(text) {
    const { lookup } = tagsInText(text, tags);
    return (offset) => {
      const head = lookup.argumentsAt(offset);
      if (!head || head.form === "block" || !isAccepted(text, head, tags)) return undefined;
      if (head.form === "inline") return head;
      const whole = lookup.tagAt(offset);
      return whole && { ...whole, head };
    };
  },
});

/** Adds a tag as its definition describes it. It throws what that throws. */
export const pushDefined =
  <TEnv>(setup: Setup<TEnv>): PushInline<Found> =>
  (state, tag) => {
    const { definitions, renderer, reader, shapes } = setup;
    const reading = new Reading(setup, state.src, state);
    const identity = identities.get(state.tokens)?.get(tag.start);
    const raw =
      "head" in tag ? reading.written(tag.head, new Body(reading, tag), identity) : undefined;
    if (isSurveying(state.env))
      return note(state, {
        tag: raw ?? reading.written(tag as FoundArguments),
        line: 0,
        offset: tag.start,
      });
    const pieces = raw
      ? definitions.piecesOf(raw, renderer.envFor(state.env))
      : reading.piecesOf(tag as FoundArguments, identity);
    const token = reader.push(state, state.src.slice(tag.start, tag.end), pieces);
    if (!raw && shapes.get(tag.name)!.display === "block") token.info = STANDS_ALONE;
  };
