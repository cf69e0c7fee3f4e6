import type { Draft } from "@yume-dsl/render/internal/components";
import { Budget, type Listing } from "./parts/listing";
import type { Picture, Resource, Typeset } from "./plugin";

export interface ShownFormula {
  tex: string;
  display: boolean;
  pending: boolean;
  typeset: Typeset | undefined;
  draft: Draft;
}

/**
 * What one answer keeps while its text grows, by the id of each node. React may drop a render, so whoever
 * takes an entry checks that it still fits.
 */
export class Memory {
  readonly listings = new Map<string, Listing>();
  readonly colouring = new Budget();
  readonly formulae = new Map<string, ShownFormula>();
  readonly diagrams = new Map<string, { source: string; picture: Resource<Picture | null> }>();
  /** What each copy button copies. */
  readonly sources = new Map<string, string>();
  /** The code block that was copied a moment ago. */
  copied: string | undefined = undefined;
  /** Whether the reader has left some reasoning open or folded. */
  readonly toggled = new Map<string, boolean>();
  /** What rendering has missed, and the page has not begun to load. */
  readonly wanted = new Set<Resource<unknown>>();
  /** What the page has begun to load. A failure is not tried again for the same answer. */
  readonly asked = new WeakSet<Resource<unknown>>();
}
