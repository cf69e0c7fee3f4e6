import type { ElementOptions, TreeOptions } from "@yume-dsl/markdown-next";
import type { Extension } from "@yume-dsl/markdown-next/extensions";
import {
  checkOptions,
  invalidOptions,
  isRecord,
  pickOptions,
  RENDERER_OPTIONS,
  resolveTreeOptionsWith,
  TREE_OPTIONS,
} from "@yume-dsl/markdown-next/internal";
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

/** The two large tables that rendering may need. A bundle may bring smaller ones, or load them later. */
export interface Tables {
  entities: Extension;
  /** Without it, headings get no ids. */
  Slugger: (new () => { slug(text: string): string }) | undefined;
}

export function resolveMarkdownOptionsWith(
  { entities, Slugger }: Tables,
  options: MarkdownOptions,
): Rendering {
  if (!isRecord(options)) throw invalidOptions("pass an object");
  const tags = resolveTags(options.tags);
  const all = Object.assign({}, options, { tags, html: options.html ?? "minimal" });
  checkOptions(all, RENDERER_OPTIONS);
  function startHeadingIds(): (text: string) => string {
    let slugger: InstanceType<NonNullable<Tables["Slugger"]>> | undefined;
    return (text) => (slugger ??= new Slugger!()).slug(text);
  }
  return renderingOf(
    resolveTreeOptionsWith(entities, pickOptions(all, TREE_OPTIONS)),
    tags,
    options,
    options.headingIds && Slugger ? startHeadingIds : undefined,
  );
}
