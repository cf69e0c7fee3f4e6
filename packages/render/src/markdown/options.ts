import type { ElementOptions, TreeOptions } from "@yume-dsl/markdown-next";
import type { Extension } from "@yume-dsl/markdown-next/extensions";
import {
  checkOptions,
  invalidOptions,
  pickOptions,
  RENDERER_OPTIONS,
  resolveTreeOptionsWith,
  TREE_OPTIONS,
} from "@yume-dsl/markdown-next/internal";
import { isRecord } from "@yume-dsl/rich-text/internal";
import { resolveTags, type TagOverrides } from "../options";
import type { TagOptions } from "../tags/scope";
import { type Rendering, renderingOf } from "./renderer";

/**
 * The options for parsing and rendering Markdown. Here `html` defaults to `"minimal"` in every
 * dialect.
 */
export interface MarkdownOptions
  extends Omit<TreeOptions, "tags">, ElementOptions, Pick<TagOptions, "context"> {
  /**
   * Changes to the standard tags. A definition adds or replaces a tag, and `false` turns a tag off.
   * Default: none.
   */
  tags?: TagOverrides;
  /**
   * Gives each heading an id, which is the slug that GitHub makes from the heading's text. This
   * lets the author of the document choose ids on your page. Default: `false`.
   */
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
