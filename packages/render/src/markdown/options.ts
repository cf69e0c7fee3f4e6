import type { ElementOptions, TreeOptions } from "@yume-dsl/markdown-next";
import {
  checkOptions,
  invalidOptions,
  isRecord,
  pickOptions,
  RENDERER_OPTIONS,
  resolveTreeOptions,
  TREE_OPTIONS,
} from "@yume-dsl/markdown-next/internal";
// Version 2 has the same slugs, but cannot be loaded from CommonJS everywhere.
import Slugger from "github-slugger";
import { resolveTags, type TagOverrides } from "../options";
import type { TagOptions } from "../tags/scope";
import { type Rendering, renderingOf } from "./renderer";

/** How to parse and render Markdown. `html` is `"minimal"` in any dialect unless you set it. */
export interface MarkdownOptions
  extends Omit<TreeOptions, "tags">, ElementOptions, Pick<TagOptions, "context"> {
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
  if (!isRecord(options)) throw invalidOptions("pass an object");
  const tags = resolveTags(options.tags);
  const all = Object.assign({}, options, { tags, html: options.html ?? "minimal" });
  checkOptions(all, RENDERER_OPTIONS);
  return renderingOf(
    resolveTreeOptions(pickOptions(all, TREE_OPTIONS)),
    tags,
    options,
    options.headingIds ? startHeadingIds : undefined,
  );
}
