// The same mapping as for HTML, for a framework that is shown one tree after another. The output of
// each block is kept with all that it depended on, and is repeated while none of that has changed.

import type { Nodes, RootContent } from "mdast";
import type { Settings } from "../core/extension";
import type { Root } from "../core/mdast-types";
import { documentOfTree, writeDocument } from "../core/output/document";
import {
  type Document,
  type Node,
  type Output,
  outputTo,
  type Tracker,
} from "../core/output/output";
import { writeTagWith } from "../core/output/tags";
import { type AssembledElement, Assembly } from "./assembly";
import { type Check, type Kept, type Mark, Memory } from "./memory";
import { Sequence } from "./sequence";
import type { Builder, BuildOptions } from "./types";

/** The building of one tree. */
class Build<Built extends object> implements Tracker {
  private readonly assembly: Assembly<Built>;
  private readonly output: Output;
  private readonly document: Document;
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
    const grouped = inGroups ? memory.grouped : (children: Built[]) => children;
    this.assembly = new Assembly(root, settings.entities, options, grouped);
    const appendix = settings.startAppendix?.();
    this.citations = new Sequence((key) => appendix!.cite(key, this.document));
    this.headings = new Sequence((text) => headingId!(text));
    const rules = Object.assign({}, options, {
      settings,
      nestsLater: true,
      writeTag: writeTagWith(options.writeTag),
      highlight: this.sparingPending(options.highlight),
      typeset: this.sparingPending(options.typeset),
      headingId: headingId && ((text: string) => (this.headings.add(text), headingId(text))),
    });
    this.output = outputTo(this.assembly, rules, {
      document: this.watched(),
      appendix,
      tracker: this,
    });
  }

  run(): Built[] {
    writeDocument(this.output);
    return this.assembly.finish();
  }

  /** The document, which notes each answer that the output depends on. */
  private watched(): Document {
    const { checks, document } = this;
    return {
      blocks: document.blocks,
      openBlock: document.openBlock,
      definition(identifier) {
        const answer = document.definition(identifier);
        checks.push((later) => later.definition(identifier) === answer);
        return answer;
      },
      declared(key) {
        const answer = document.declared(key);
        const isDeclared = answer !== undefined;
        checks.push((later) => (later.declared(key) !== undefined) === isDeclared);
        return answer;
      },
    };
  }

  enter(node: Node): void {
    this.assembly.enter(node as Nodes);
  }

  leave(): void {
    this.assembly.leave();
  }

  cite(key: string): void {
    this.citations.add(key);
  }

  dependOn(holds: () => boolean): void {
    this.checks.push(holds);
  }

  *unseen<Sibling extends Node>(
    given: Iterable<Sibling>,
    manner?: string,
  ): Iterable<Sibling | undefined> {
    const runs = this.memory.blocks.of(given as RootContent[]);
    const first = runs[0][0];
    this.assembly.level.holdsBlocks = true;
    // The lead of an item goes into the first.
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
    return manner + (this.output.guard?.surroundings ?? "");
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
    const level: AssembledElement<Built> = this.assembly.level;
    const [partCount, checkCount] = [level.parts.length, this.checks.length];
    const before = this.mark(manner);
    return () => {
      const after = this.mark(manner);
      if (this.assembly.level !== level || after.manner !== before.manner) return;
      // A note gives nothing where it stands, and what it gives at the end must stay kept.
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
  settings: Settings,
  options: BuildOptions<Built>,
): Builder<Built> {
  const memory = new Memory<Built>(settings, (children) => options.group(children));
  return (root, { inGroups = false } = {}) =>
    new Build(root, inGroups, options, settings, memory).run();
}
