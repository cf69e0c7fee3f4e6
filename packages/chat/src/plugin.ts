// A plugin only names what can be loaded. Rendering takes what has arrived and notes what has not, and
// the page loads that afterwards. So a server loads nothing, and neither does a render that is dropped.

import type { Draft } from "@yume-dsl/render/internal/components";

/** A plugin for the prop `plugins`. `code()`, `math()` and `diagrams()` each return one. */
export interface Plugin {
  /** The contents of a plugin are not public API. */
  readonly yumePlugin: unknown;
}

/** Something that is loaded once, when it is first needed. */
export class Resource<Value> {
  value: Value | undefined = undefined;
  private loading: Promise<Value> | undefined = undefined;

  constructor(private readonly fetch: () => Promise<Value>) {}

  /** After a failure, the next call tries again. */
  load(): Promise<Value> {
    return (this.loading ??= this.fetch().then(
      (value) => (this.value = value),
      (error: unknown) => {
        this.loading = undefined;
        throw error;
      },
    ));
  }
}

/** Gives a resource if it has arrived. Otherwise the answer is shown again when it has. */
export type Need = <Value>(resource: Resource<Value>) => Value | undefined;

/** A run of code in one style. */
export interface Token {
  text: string;
  style: string;
}

/** Colours one line. `state` is what the call for the line before it gave. */
export type Colour = (line: string, state: unknown) => { tokens: Token[]; state: unknown };

export const leavePlain: Colour = (text, state) => ({ tokens: [{ text, style: "" }], state });

/** As much of the start of some TeX as can be typeset. */
export interface Typeset {
  tex: string;
  drafts: readonly Draft[];
}

export interface Picture {
  url: string;
  width: number;
  height: number;
}

export interface Abilities {
  colourOf?(language: string, need: Need): Colour | undefined;
  typesetter?: Resource<(tex: string, display: boolean, pending: boolean) => Typeset | undefined>;
  /** Gives `null` for a source that is no diagram. */
  draw?(source: string): Promise<Picture | null>;
}

/** It is frozen, so that Vue does not put a proxy with another identity in its place. */
export const definePlugin = (abilities: Abilities): Plugin =>
  Object.freeze({ yumePlugin: abilities });

export function abilitiesOf(plugins: readonly Plugin[] = []): Abilities {
  if (!Array.isArray(plugins) || !plugins.every((plugin) => plugin?.yumePlugin))
    throw new TypeError("plugins must be a list such as [code(), math(), diagrams()]");
  return Object.assign({}, ...plugins.map(({ yumePlugin }) => yumePlugin));
}
