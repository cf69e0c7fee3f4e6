// A tag as its definition wants to be told of it, as our own Markdown parser would tell it. The
// definition says which arguments are content, so no token is made and no ruleset is run.

import {
  bindFoundArguments,
  type KnownTags,
  type WrittenPart,
  type WrittenTag,
} from "@yume-dsl/markdown-next/hosts";
import { type FoundArguments, type SyntaxConfig, unescapeInline } from "@yume-dsl/rich-text";
import { countArguments } from "@yume-dsl/rich-text/elements";
import { storedAttributes } from "@yume-dsl/rich-text/internal";
import type { StateInline } from "markdown-it";
import type { Definitions } from "../definitions";
import type { Content, ContentReader, Mark, Pieces } from "../inline/content";
import { isPlainRun } from "../inline/text-stops";
import type { TagRenderer } from "../tag-renderer";
import { type Survey, surveyOf } from "./survey";

type Part = FoundArguments["parts"][number];

interface Range {
  start: number;
  end: number;
}

/** What the tags of one `md` have in common. */
export interface Setup<TEnv> extends KnownTags {
  definitions: Definitions<TEnv>;
  renderer: TagRenderer<TEnv>;
  reader: ContentReader;
}

/** A code span, a formula, raw HTML or a URL in brackets may begin at these. */
const SPAN_OPENERS = "`$<";

/** Whether a tag may be written in this form, and has the attributes that it requires. */
export function isAccepted(
  text: string,
  found: FoundArguments,
  { shapes, finder }: KnownTags,
): boolean {
  const shape = shapes.get(found.name)!;
  return (
    shape.forms.includes(found.form) &&
    !(shape.attributes && bindFoundArguments(text, found, shape, finder.syntax).refusal)
  );
}

/** In code, two backslashes are two to Markdown. */
const unescapeCode = (code: string, syntax: SyntaxConfig): string =>
  code
    .split("\\\\")
    .map((text) => unescapeInline(text, syntax))
    .join("\\\\");

/** An outermost tag, whose `source` holds the offsets of all the tags in it. */
export class Reading<TEnv> {
  constructor(
    readonly setup: Setup<TEnv>,
    readonly source: string,
    readonly host: Pick<StateInline, "md" | "env">,
  ) {}

  isInlineTag(part: Part): part is FoundArguments {
    return (
      part.kind === "tag" && part.form === "inline" && isAccepted(this.source, part, this.setup)
    );
  }

  piecesOf(found: FoundArguments, identity?: object): Pieces {
    const { definitions, renderer, reader } = this.setup;
    const { env } = this.host;
    return reader.hasRoom
      ? definitions.piecesOf(this.written(found, undefined, identity), renderer.envFor(env))
      : [renderer.render(this.source.slice(found.start, found.end), "inline", env)];
  }

  written(
    found: FoundArguments,
    body?: WrittenPart<Content>,
    identity: object = found,
  ): WrittenTag<Content> {
    const { name, form, argumentsStart: start, argumentsEnd: end } = found;
    const { shapes, finder } = this.setup;
    const shape = shapes.get(name)!;
    const all: Argument<TEnv>[] = [];
    const limit = countArguments(shape, form);
    if (!shape.attributes) {
      this.cut(found, { start, end }, found.parts, limit, all);
      return { name, form, arguments: all, body, attributes: undefined, identity };
    }
    const binding = bindFoundArguments(this.source, found, shape, finder.syntax);
    const runs: Range[] = [];
    for (const range of binding.positional) {
      const last = runs.at(-1);
      if (last?.end === range.start - finder.syntax.tagDivider.length) last.end = range.end;
      else runs.push({ ...range });
    }
    for (let index = 0, first = 0; index < runs.length; index++) {
      const run = runs[index];
      while (found.parts[first]?.start < run.start) first++;
      let after = first;
      while (found.parts[after]?.start < run.end) after++;
      this.cut(found, run, found.parts.slice(first, after), limit, all);
    }
    const attributes = storedAttributes(shape, binding.named);
    return { name, form, arguments: all, body, attributes, identity };
  }

  /** Adds the arguments in a run that no attribute interrupts, without the white space at a divider. */
  private cut(
    found: FoundArguments,
    run: Range,
    parts: Part[],
    limit: number,
    all: Argument<TEnv>[],
  ): void {
    const cuts = limit - all.length - 1;
    let start = run.start;
    let first = 0;
    for (const index of cuts > 0 ? this.findDividers(run, parts, cuts) : []) {
      all.push(this.argumentOf(found, start, parts[index].start, parts.slice(first, index)));
      start = parts[index].end;
      first = index + 1;
    }
    all.push(this.argumentOf(found, start, run.end, first > 0 ? parts.slice(first) : parts));
  }

  private argumentOf(
    found: FoundArguments,
    from: number,
    to: number,
    parts: Part[],
  ): Argument<TEnv> {
    const { source } = this;
    const end = to < found.argumentsEnd ? from + source.slice(from, to).trimEnd().length : to;
    const start =
      from > found.argumentsStart ? end - source.slice(from, end).trimStart().length : from;
    return new Argument(this, start, end, parts);
  }

  /** The indexes of the first dividers among a tag's parts that the host has no span around. */
  private findDividers(
    { start: argumentsStart, end: argumentsEnd }: Range,
    parts: Part[],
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
      if (!reading.isInlineTag(part)) continue;
      pieces.push(this.textOf(copied, part.start), reading.written(part));
      copied = part.end;
    }
    pieces.push(this.textOf(copied, this.end));
    return pieces;
  }

  get plainPieces(): Survey<Content>["plainPieces"] {
    return this.survey().plainPieces;
  }

  get directTags(): WrittenTag<Content>[] {
    const { reading, start } = this;
    const starts = new Set(this.survey().direct.map(({ offset }) => start + offset!));
    return this.parts.flatMap((part) =>
      starts.has(part.start) && reading.isInlineTag(part) ? reading.written(part) : [],
    );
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
      } else if (reading.isInlineTag(part)) value = () => reading.piecesOf(part);
      else continue;
      marks.push({ start: part.start - start, end: part.end - start, value });
    }
    return { text: source.slice(start, this.end), marks, codeOf };
  }

  private survey(): Survey<Content> {
    const { source, host, setup } = this.reading;
    const text = source.slice(this.start, this.end);
    if (this.parts.length === 0 && isPlainRun(text, 0, text.length))
      return { plainPieces: [text], direct: [] };
    return surveyOf(text, false, host, setup.reader, (code) =>
      unescapeCode(code, setup.finder.syntax),
    );
  }

  private textOf(start: number, end: number): string {
    const { source, setup } = this.reading;
    return unescapeInline(source.slice(start, end), setup.finder.syntax);
  }
}
