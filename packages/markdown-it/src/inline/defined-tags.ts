// Makes the pieces of an inline tag from its definition, as our own Markdown reader would render it.
// The definition says which arguments are content, so no token is made and no ruleset is run.

import {
  type KnownTags,
  tagsInText,
  type WrittenPart,
  type WrittenTag,
} from "@yume-dsl/markdown-next/hosts";
import { type FoundArguments, type SyntaxConfig, unescapeInline } from "@yume-dsl/rich-text";
import { countArguments } from "@yume-dsl/rich-text/elements";
import type { StateInline } from "markdown-it";
import type { Definitions } from "../definitions";
import type { TagRenderer } from "../tag-renderer";
import type { TagExtent, TagSource } from "../tag-source";
import { STANDS_ALONE } from "../tokens";
import type { Content, ContentReader, Mark, Pieces } from "./content";
import { type PushInline, pushRendered } from "./rule";

type Part = FoundArguments["parts"][number];

/** What the tags of one `md` have in common. */
interface Setup<TEnv> extends KnownTags {
  definitions: Definitions<TEnv>;
  renderer: TagRenderer<TEnv>;
  reader: ContentReader;
}

/** A code span, a formula, raw HTML or an address in brackets may begin at these. */
const SPAN_OPENERS = "`$<";

const isInlineTag = (part: Part, { shapes }: KnownTags): part is FoundArguments =>
  part.kind === "tag" && part.form === "inline" && shapes.get(part.name)!.forms.includes("inline");

/** In code, two backslashes are two to Markdown. */
const unescapeCode = (code: string, syntax: SyntaxConfig): string =>
  code
    .split("\\\\")
    .map((text) => unescapeInline(text, syntax))
    .join("\\\\");

/** Finds inline tags with their arguments, and raw tags, which may stand in a paragraph too. */
export const definedTagSource = (tags: KnownTags): TagSource<FoundArguments | TagExtent> => ({
  hasHeadAt: tags.finder.hasHeadAt,
  lookupIn(text) {
    const { lookup } = tagsInText(text, tags);
    return (offset) => {
      const found = lookup.argumentsAt(offset);
      if (found?.form === "raw") return lookup.tagAt(offset);
      return found && isInlineTag(found, tags) ? found : undefined;
    };
  },
});

/** An outermost tag, whose `source` holds the offsets of all the tags in it. */
class Reading<TEnv> {
  constructor(
    readonly setup: Setup<TEnv>,
    readonly source: string,
    private readonly host: StateInline,
  ) {}

  piecesOf(found: FoundArguments): Pieces {
    const { definitions, renderer, reader } = this.setup;
    const { env } = this.host;
    return reader.hasRoom
      ? definitions.piecesOf(this.written(found), renderer.envFor(env))
      : [renderer.render(this.source.slice(found.start, found.end), "inline", env)];
  }

  written(found: FoundArguments): WrittenTag<Content> {
    const { name, parts, argumentsStart, argumentsEnd } = found;
    const { source } = this;
    const cuts = countArguments(this.setup.shapes.get(name)!, "inline") - 1;
    const all: Argument<TEnv>[] = [];
    let start = argumentsStart;
    let first = 0;
    for (const index of cuts > 0 ? this.findDividers(found, cuts) : []) {
      const divider = parts[index];
      const end = start + source.slice(start, divider.start).trimEnd().length;
      all.push(new Argument(this, start, end, parts.slice(first, index)));
      start = argumentsEnd - source.slice(divider.end, argumentsEnd).trimStart().length;
      first = index + 1;
    }
    all.push(new Argument(this, start, argumentsEnd, first > 0 ? parts.slice(first) : parts));
    return { name, form: "inline", arguments: all, body: undefined };
  }

  /** The indexes of the first dividers among a tag's parts that the host has no span around. */
  private findDividers(
    { parts, argumentsStart, argumentsEnd }: FoundArguments,
    most: number,
  ): number[] {
    const { source } = this;
    const { md, env } = this.host;
    const dividers: number[] = [];
    let state: StateInline | undefined;
    let at = argumentsStart;
    for (let index = 0; index < parts.length && dividers.length < most; index++) {
      const part = parts[index];
      while (at < part.start) {
        if (SPAN_OPENERS.includes(source[at])) {
          state ??= new md.inline.State(source.slice(argumentsStart, argumentsEnd), md, env, []);
          state.pos = at - argumentsStart;
          md.inline.skipToken(state);
          at = argumentsStart + state.pos;
        } else at = Math.min(at + (source[at] === "\\" ? 2 : 1), part.start);
      }
      if (at > part.start) continue;
      if (part.kind === "divider") dividers.push(index);
      at = part.end;
    }
    return dividers;
  }
}

class Argument<TEnv> implements WrittenPart<Content> {
  constructor(
    private readonly reading: Reading<TEnv>,
    private readonly start: number,
    private readonly end: number,
    private readonly parts: Part[],
  ) {}

  get text(): string {
    return this.textOf(this.start, this.end);
  }

  get pieces(): (string | WrittenTag<Content>)[] {
    const { reading } = this;
    const pieces: (string | WrittenTag<Content>)[] = [];
    let copied = this.start;
    for (const part of this.parts) {
      if (!isInlineTag(part, reading.setup)) continue;
      pieces.push(this.textOf(copied, part.start), reading.written(part));
      copied = part.end;
    }
    pieces.push(this.textOf(copied, this.end));
    return pieces;
  }

  get isEmpty(): boolean {
    return this.start === this.end;
  }

  /** The escapes stay in the text, so that a formula keeps its backslashes. */
  export(): Content {
    const { reading, start } = this;
    const { source, setup } = reading;
    const { syntax } = setup.finder;
    const marks: Mark[] = [];
    let codeOf: Content["codeOf"];
    for (const part of this.parts) {
      let value: Mark["value"];
      if (part.kind === "escape") {
        value = source.slice(part.start + syntax.escapeChar.length, part.end);
        codeOf ??= (code) => unescapeCode(code, syntax);
      } else if (isInlineTag(part, setup)) value = () => reading.piecesOf(part);
      else continue;
      marks.push({ start: part.start - start, end: part.end - start, value });
    }
    return { text: source.slice(start, this.end), marks, codeOf };
  }

  private textOf(start: number, end: number): string {
    const { source, setup } = this.reading;
    return unescapeInline(source.slice(start, end), setup.finder.syntax);
  }
}

/** Adds a tag as its definition describes it. It throws what that throws. */
export function pushDefined<TEnv>(setup: Setup<TEnv>): PushInline<FoundArguments | TagExtent> {
  const pushRaw = pushRendered(setup.renderer.render);
  return (state, tag) => {
    if (!("parts" in tag)) return pushRaw(state, tag);
    const pieces = new Reading(setup, state.src, state).piecesOf(tag);
    const token = setup.reader.push(state, state.src.slice(tag.start, tag.end), pieces);
    if (setup.shapes.get(tag.name)!.display === "block") token.info = STANDS_ALONE;
  };
}
