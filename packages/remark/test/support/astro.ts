import { describeWith } from "../../../playground/test/support/browser";
import { findProgram } from "../../../playground/scripts/programs";

/** Astro needs a later Node than our packages do. */
const NODE =
  Number.parseInt(process.versions.node) >= 24
    ? { path: process.execPath }
    : { ...findProgram("NODE_24"), missing: "Astro needs Node 24, and NODE_24 does not name it" };

export const describeWithAstro = (name, body) => describeWith([NODE], name, body);

export const buildWithAstro = (site) => site.build("astro/bin/astro.mjs", NODE.path);
