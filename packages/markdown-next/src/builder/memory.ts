import type { RootContent } from "mdast";
import type { Settings } from "../core/extension";
import { type Gather, gatherer } from "../core/output/document";
import type { Document } from "../core/output/output";
import type { AssembledPart } from "./assembly";
import { Runs } from "./runs";
import type { Step } from "./sequence";

/** Tells whether a document gives the same answer as one did before. */
export type Check = (document: Document) => boolean;

/** Where the writing stood, before or after a block. */
export interface Mark {
  heading: Step | undefined;
  citation: Step | undefined;
  manner: string;
}

export interface Kept<Built> {
  parts: AssembledPart<Built>[];
  hasText: boolean;
  checks: Check[];
  before: Mark;
  after: Mark;
}

/** What outlasts one tree. Each is by a block, or by a run of them. */
export class Memory<Built extends object> {
  readonly outputs = new WeakMap<object, Kept<Built>>();
  readonly blocks = new Runs<RootContent>();
  private readonly declarations = new WeakMap<object, Parameters<Gather>[2]>();
  private readonly built = new Runs<Built>();
  private readonly groups = new WeakMap<Built[], Built>();

  private readonly gatherLevel: Gather;

  constructor(
    settings: Settings,
    private readonly makeGroup: (children: Built[]) => Built,
  ) {
    this.gatherLevel = gatherer(settings, this.gather);
  }

  readonly gather: Gather = (nodes, depth, found) => {
    for (const run of this.blocks.of(nodes)) {
      let own = this.declarations.get(run);
      if (!own) {
        this.gatherLevel(run, depth, (own = []));
        this.declarations.set(run, own);
      }
      for (const declaration of own) found.push(declaration);
    }
  };

  readonly grouped = (children: Built[]): Built[] => {
    const [first, ...others] = this.built.of(children);
    return others.length === 0 ? first : [...first, ...others.map((run) => this.groupOf(run))];
  };

  private groupOf(run: Built[]): Built {
    let group = this.groups.get(run);
    if (!group) this.groups.set(run, (group = this.makeGroup(run)));
    return group;
  }
}
