// The same mapping as for HTML, for a framework that is shown one tree after another. The output of
// each block is kept with all that it depended on, and is repeated while none of that has changed.

import type { Writer } from "@yume-dsl/rich-text/elements";
import type { Nodes, Root, RootContent } from "mdast";
import type { Settings } from "../context";
import { documentOfTree, writeWhole } from "../output/document";
import { Footnotes } from "../output/footnotes";
import { type Document, guarded, type Node, type Rules, type Tracker } from "../output/output";
import { RawHtmlWriter } from "../output/raw-html-writer";
import { writeTagWith } from "../output/tags";
import type { Builder, BuildOptions } from "../types";
import { Assembly, type Level } from "./assembly";
import { type Check, type Kept, type Mark, Memory } from "./memory";
import { Sequence } from "./sequence";

/** The building of one tree. */
class Build<Built extends object> implements Tracker {
  private readonly assembly: Assembly<Built>;
  private readonly writer: Writer;
  private readonly rules: Rules;
  private readonly document: Document;
  private readonly footnotes = new Footnotes();
  private readonly citations: Sequence;
  private readonly headings: Sequence;
  private readonly checks: Check[] = [];

  constructor(
    root: Root,
    inGroups: boolean,
    options: BuildOptions<Built>,
    settings: Settings,
    private readonly memory: Memory<Built>,
  ) {
    const headingId = options.startHeadingIds?.();
    this.document = documentOfTree(root, memory.gather);
    this.assembly = new Assembly(root, options, inGroups ? memory.grouped : (children) => children);
    this.citations = new Sequence((identifier) => this.footnotes.cite(identifier, this.document));
    this.headings = new Sequence((words) => headingId!(words));
    this.rules = Object.assign({}, options, {
      settings,
      writeTag: writeTagWith(options.writeTag),
      highlight: this.sparingPending(options.highlight),
      typeset: this.sparingPending(options.typeset),
      headingId: headingId && ((words: string) => (this.headings.add(words), headingId(words))),
    });
    this.writer = guarded(this.assembly, this.rules, undefined, false);
  }

  run(): Built[] {
    const { writer, rules, footnotes, checks } = this;
    const { blocks, definition, footnote } = this.document;
    const document: Document = {
      blocks,
      definition(identifier) {
        const answer = definition(identifier);
        checks.push((later) => later.definition(identifier) === answer);
        return answer;
      },
      footnote(identifier) {
        const answer = footnote(identifier);
        const isDefined = answer !== undefined;
        checks.push((later) => (later.footnote(identifier) !== undefined) === isDefined);
        return answer;
      },
    };
    writeWhole(document, writer, rules, footnotes, this);
    return this.assembly.finish();
  }

  enter(node: Node): void {
    this.assembly.enter(node as Nodes);
  }

  leave(): void {
    this.assembly.leave();
  }

  cite(identifier: string): void {
    this.citations.add(identifier);
  }

  *unseen<Sibling extends Node>(
    given: Iterable<Sibling>,
    manner?: string,
  ): Iterable<Sibling | undefined> {
    const runs = this.memory.blocks.of(given as RootContent[]);
    const first = runs[0][0];
    this.assembly.level.holdsBlocks = true;
    // The box of a task goes into the first.
    const mannerOf = (node: RootContent): string | undefined =>
      manner !== undefined && node === first ? `${manner} first` : manner;
    let hasRepeated = false;
    for (const run of runs) {
      const runManner = runs.length > 1 ? mannerOf(run[0]) : undefined;
      const keptRun = this.repeat(run, runManner);
      if (keptRun?.parts.length && !hasRepeated) yield void (hasRepeated = true);
      if (keptRun) continue;
      const keepRun = this.startKeeping(run, runManner);
      for (const node of run) {
        if (this.repeat(node, mannerOf(node))) {
          if (!hasRepeated) yield void (hasRepeated = true);
          continue;
        }
        const keep = this.startKeeping(node, mannerOf(node));
        this.assembly.enter(node);
        yield node as Sibling;
        this.assembly.leave();
        // Raw HTML may have opened an element, which now takes the blocks.
        this.assembly.level.holdsBlocks = true;
        keep?.();
      }
      keepRun?.();
    }
  }

  private mannerHere(manner: string): string {
    const { writer } = this;
    return writer instanceof RawHtmlWriter ? manner + writer.surroundings : manner;
  }

  private mark(manner: string): Mark {
    return {
      heading: this.headings.last,
      citation: this.citations.last,
      manner: this.mannerHere(manner),
    };
  }

  /** Repeats the output of a block or run if that still holds, and gives it. */
  private repeat(key: object, manner: string | undefined): Kept<Built> | undefined {
    const { assembly, headings, citations, document } = this;
    const kept = manner === undefined ? undefined : this.memory.outputs.get(key);
    if (!kept || kept.before.manner !== this.mannerHere(manner!)) return undefined;
    const { parts, checks, before, after } = kept;
    const hasHeadings = before.heading !== after.heading;
    const hasCitations = before.citation !== after.citation;
    if (hasHeadings && before.heading !== headings.last) return undefined;
    if (hasCitations && before.citation !== citations.last) return undefined;
    for (const check of checks) if (!check(document)) return undefined;

    if (hasHeadings) headings.last = after.heading;
    if (hasCitations) citations.last = after.citation;
    citations.catchUp();
    for (const check of checks) this.checks.push(check);
    assembly.addAll(parts, kept.hasText);
    return kept;
  }

  /** Gives the function that keeps what has been written since, unless raw HTML reaches past it. */
  private startKeeping(key: object, manner: string | undefined): (() => void) | undefined {
    if (manner === undefined) return undefined;
    const level: Level<Built> = this.assembly.level;
    const [partCount, checkCount] = [level.parts.length, this.checks.length];
    const before = this.mark(manner);
    return () => {
      const after = this.mark(manner);
      if (this.assembly.level !== level || after.manner !== before.manner) return;
      // A footnote gives nothing where it stands, and what it gives at the end must stay kept.
      if (level.parts.length === partCount && !Array.isArray(key)) return;
      const [parts, checks] = [level.parts.slice(partCount), this.checks.slice(checkCount)];
      const hasText = parts.some((part) => typeof part !== "object");
      this.memory.outputs.set(key, { parts, hasText, checks, before, after });
    };
  }

  /** Half a formula or program may make a hook throw. It is then shown as if there were no hook. */
  private sparingPending<Given extends unknown[]>(
    hook: ((...given: Given) => string | undefined) | undefined,
  ): typeof hook {
    if (!hook) return undefined;
    return (...given) => {
      try {
        return hook(...given);
      } catch (error) {
        if (this.assembly.isPending) return undefined;
        throw error;
      }
    };
  }
}

export function createBuilder<Built extends object>(
  options: BuildOptions<Built>,
  settings: Settings,
): Builder<Built> {
  const memory = new Memory<Built>((children) => options.group(children));
  return (root, { inGroups = false } = {}) =>
    new Build(root, inGroups, options, settings, memory).run();
}
