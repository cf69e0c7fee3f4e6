import { findProgram, type Program } from "../../playground/scripts/programs";
import type { Site } from "../../vitepress/scripts/copy-site";

/** Astro needs a later Node than our packages do. */
export const NODE_24: Program = {
  path:
    Number.parseInt(process.versions.node) >= 24 ? process.execPath : findProgram("NODE_24").path,
  missing: "Astro needs Node 24, and NODE_24 does not name it",
};

export function buildWithAstro({ build }: Pick<Site, "build">): ReturnType<Site["build"]> {
  if (!NODE_24.path) throw new Error(NODE_24.missing);
  return build("astro/bin/astro.mjs", NODE_24.path);
}
