// Few answers need the two large tables, so each is loaded when one does. The entities of HTML 4 are
// there from the start.

import { COMMON_ENTITIES, entitiesBy, type Tables } from "@yume-dsl/render/internal/components";
import { type Need, Resource } from "./plugin";

let unknownNames = 0;

const common = entitiesBy((name) => COMMON_ENTITIES.get(name) ?? void unknownNames++);

const allEntities = new Resource(async () => {
  const { characterEntities: table } = await import("character-entities");
  return entitiesBy((name) => (Object.hasOwn(table, name) ? table[name] : undefined));
});

const slugger = new Resource(async () => (await import("github-slugger")).default);

/** Runs `render` with the tables that may be used now, and asks for those that it has missed. */
export function withTables<Result>(
  { mayUseLoaded, needsSlugs }: Record<"mayUseLoaded" | "needsSlugs", boolean>,
  need: Need,
  render: (tables: Tables) => Result,
): Result {
  const before = unknownNames;
  const entities = (mayUseLoaded && allEntities.value) || common;
  const result = render({ entities, Slugger: needsSlugs ? need(slugger) : undefined });
  if (unknownNames > before) need(allEntities);
  return result;
}
