import { allEntities } from "@yume-dsl/markdown-next/extensions";
// Version 2 has the same slugs, but cannot be loaded from CommonJS everywhere.
import Slugger from "github-slugger";
import { type MarkdownOptions, resolveMarkdownOptionsWith, type Tables } from "./options";
import type { Rendering } from "./renderer";

export const ALL_TABLES: Tables = { entities: allEntities(), Slugger };

export const resolveMarkdownOptions = (options: MarkdownOptions): Rendering =>
  resolveMarkdownOptionsWith(ALL_TABLES, options);
