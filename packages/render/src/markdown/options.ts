import type { ElementOptions, TreeOptions } from "@yume-dsl/markdown-next";
import {
  checkOptions,
  pickOptions,
  RENDERER_OPTIONS,
  resolveTreeOptions,
  TREE_OPTIONS,
} from "@yume-dsl/markdown-next/internal";
// Version 2 has the same slugs, but cannot be loaded from CommonJS everywhere.
import Slugger from "github-slugger";
import { resolveTags, type TagOverrides } from "../options";
import { type Rendering, renderingOf } from "./renderer";

/** How to parse and render Markdown. `html` is `"minimal"` in any dialect unless you set it. */
export interface MarkdownOptions extends Omit<TreeOptions, "tags">, ElementOptions {
  /** Tags to add to the standard ones, replace, or turn off. */
  tags?: TagOverrides;
  /** Gives headings GitHub's slugs as ids. The author then chooses ids on your page. */
  headingIds?: boolean;
}

function startHeadingIds(): (text: string) => string {
  let slugger: Slugger | undefined;
  return (text) => (slugger ??= new Slugger()).slug(text);
}

export function resolveMarkdownOptions(options: MarkdownOptions): Rendering {
  checkOptions(options, RENDERER_OPTIONS);
  const tags = resolveTags(options.tags);
  const parsing = Object.assign(pickOptions(options, TREE_OPTIONS), { tags });
  parsing.html ??= "minimal";
  return renderingOf(
    resolveTreeOptions(parsing),
    tags,
    options,
    options.headingIds ? startHeadingIds : undefined,
  );
}
