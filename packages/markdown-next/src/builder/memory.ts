import type { RootContent } from "mdast";
import { type Declaration, type Gather, gatherLevel } from "../output/document";
import type { Document } from "../output/output";
import type { Part } from "./assembly";
import { RUN_LENGTH, Runs } from "./runs";
import type { Step } from "./sequence";

/** Tells whether a document gives the same answer as one did before. */
export type Check = (document: Document) => boolean;

/** Where the writing stood, before or after a block. */
export interface Mark {
  heading: Step | undefined;
  citation: Step | undefined;
  manner: string;
}

interface Kept<Built> {
  parts: Part<Built>[];
  checks: Check[];
  before: Mark;
  after: Mark;
}

/** What outlasts one tree. Each is by a block, or by a run of them. */
export class Memory<Built extends object> {
  readonly outputs = new WeakMap<object, Kept<Built>>();
  readonly blocks = new Runs<RootContent>();
  private readonly declarations = new WeakMap<object, Declaration[]>();
  private readonly built = new Runs<Built>();
  private readonly groups = new WeakMap<Built[], Built>();

  constructor(private readonly makeGroup: (children: Built[]) => Built) {}

  readonly gather: Gather = (nodes, depth, found) => {
    for (let start = 0; start < nodes.length; start += RUN_LENGTH) {
      const run = nodes.length <= RUN_LENGTH ? nodes : this.blocks.at(nodes, start);
      let own = this.declarations.get(run);
      if (!own) gatherLevel(run, depth, (own = []), this.gather);
      this.declarations.set(run, own);
      for (const declaration of own) found.push(declaration);
    }
  };

  readonly grouped = (children: Built[]): Built[] => {
    if (children.length <= RUN_LENGTH) return children;
    const grouped = children.slice(0, RUN_LENGTH);
    for (let start = RUN_LENGTH; start < children.length; start += RUN_LENGTH) {
      const run = this.built.at(children, start);
      const group = this.groups.get(run) ?? this.makeGroup(run);
      this.groups.set(run, group);
      grouped.push(group);
    }
    return grouped;
  };
}

