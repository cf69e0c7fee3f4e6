// A formula shows as much of its TeX as KaTeX can read. That depends on the TeX alone, so an answer that
// was stopped in a formula looks the same when it is shown again.

import { writeHtml } from "@yume-dsl/markdown-next/internal";
import {
  COMMON_ENTITIES,
  decodersOf,
  type Draft,
  elementDraft,
  textDraft,
} from "@yume-dsl/render/internal/components";
import { harmlessLengthOf, KATEX_OPTIONS } from "@yume-dsl/render/internal/untrusted";
import { TreeWriter } from "@yume-dsl/rich-text/elements";
import type Katex from "katex";
import { definePlugin, type Plugin, Resource, type Typeset } from "./plugin";

/** A place outside all braces, with the ends of the environments that are open there. */
interface Cut {
  at: number;
  closers: string;
}

const TOKEN = /\\(begin|end)\s*(\{[^{}]*\})|\\[a-z]+|\\?[^]/gi;
const DEPTHS = new Map(Object.entries({ "{": 1, "}": -1, "\\left": 1, "\\right": -1 }));

/** `\in` may be the start of `\infty`. */
const HALF_COMMAND = /(?<!\\)\\[a-z]*$/i;

/** As many as go back over a command and its arguments. */
const MOST_CUTS_TRIED = 8;

function cutsOf(tex: string): Cut[] {
  const cuts: Cut[] = [];
  const closers = [""];
  let depth = 0;
  for (const { 0: token, 1: edge, 2: name, index } of tex.matchAll(TOKEN)) {
    depth += DEPTHS.get(token) ?? 0;
    if (edge === "begin") closers.push(`\\end${name}${closers.at(-1)}`);
    else if (edge && closers.length > 1) closers.pop();
    if (depth === 0 && edge !== "begin" && token.trim() !== "")
      cuts.push({ at: index + token.length, closers: closers.at(-1)! });
  }
  return cuts;
}

const entities = decodersOf((name) => COMMON_ENTITIES.get(name));

function typesetterOf(
  katex: typeof Katex,
): (tex: string, display: boolean, pending: boolean) => Typeset | undefined {
  /** Gives the drafts, or else the offset up to which the TeX may be right. */
  function attempt(tex: string, displayMode: boolean): Draft[] | number {
    const harmless = harmlessLengthOf(tex);
    if (harmless < tex.length) return harmless;
    try {
      const html = katex.renderToString(tex, { ...KATEX_OPTIONS, displayMode });
      const writer = new TreeWriter<Draft>(textDraft, elementDraft);
      return writeHtml(html, writer, entities) ? writer.finish() : 0;
    } catch (error) {
      return (error as { position?: number }).position ?? tex.length;
    }
  }

  return (given, display, pending) => {
    const tex = pending ? given.replace(HALF_COMMAND, "") : given;
    let result = tex.trim() === "" ? 0 : attempt(tex, display);
    if (typeof result !== "number") return { tex, drafts: result };
    const limit = result;
    for (const { at, closers } of cutsOf(tex)
      .filter(({ at }) => at <= limit)
      .slice(-MOST_CUTS_TRIED)
      .reverse()) {
      result = attempt(tex.slice(0, at) + closers, display);
      if (typeof result !== "number") return { tex: tex.slice(0, at), drafts: result };
    }
    return undefined;
  };
}

const plugin = definePlugin({
  typesetter: new Resource(async () => {
    const [{ default: katex }] = await Promise.all([
      import("katex"),
      // The user's bundler loads it, with its fonts. As a `string` it needs no types.
      import("katex/dist/katex.min.css" as string),
    ]);
    return typesetterOf(katex);
  }),
});

/**
 * Returns a plugin that typesets formulae with KaTeX. KaTeX and its stylesheet are loaded when they
 * are first needed.
 */
export const math = (): Plugin => plugin;
