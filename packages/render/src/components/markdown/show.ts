import type { Root } from "@yume-dsl/markdown-next";
import {
  pickOptions,
  RENDERER_OPTIONS,
  type Settings,
  treeOf,
  TREE_OPTIONS,
} from "@yume-dsl/markdown-next/internal";
import { isSafeUrl } from "@yume-dsl/rich-text/elements";
import { RUN_LENGTH } from "@yume-dsl/rich-text/internal";
import { draftsOfElementTree, type MarkdownNode } from "../../compat/element-tree";
import {
  type MarkdownOptions,
  resolveMarkdownOptionsWith,
  type Tables,
} from "../../markdown/options";
import { hooksOfTree, scopeFor } from "../../markdown/renderer";
import type { Draft } from "../draft";
import { OPTION_LEVELS, sameFields } from "../same-fields";
import { updateViews, type View } from "../view";
import type { Replacements } from "./author-elements";
import { Feed } from "./feed";
import { createDrafting, type DraftsOfTree } from "./mdast";
import { nestDrafts } from "./nesting";

/** The props of `Markdown`. The type parameters are the component types of the framework. */
export interface MarkdownInput<Component, Elements> extends MarkdownOptions {
  /** The Markdown text to parse and render. Default: none. */
  source?: string | null;
  /**
   * Whether more text will be added to `source`. Set this prop to `false` when all the text has
   * arrived. Default: `false`, but an `Answer` also counts as streaming while its `tree` is
   * pending.
   */
  streaming?: boolean;
  /**
   * A tree to render instead of `source`. Pass the mdast tree of `parseTree` or of a stream, or the
   * result of a parser with `export: asAST`. Do not change the nodes of an mdast tree after they
   * have been rendered. Default: none.
   */
  tree?: Root | readonly MarkdownNode[] | null;
  /**
   * Turns off the allow-list of elements, attributes and styles. Never use this prop with untrusted
   * input. Default: `false`.
   */
  trusted?: boolean;
  /**
   * Your components for tags. Each key is the name of the tag that the component replaces. The same
   * components work in `RichText`. Default: none.
   */
  components?: Readonly<Record<string, Component | undefined>>;
  /**
   * Your components for the elements of Markdown. Each key is the name of the HTML element that the
   * component replaces. Default: none.
   */
  elements?: Elements;
}

type Input = MarkdownInput<unknown, object>;

/** All that follows from the props but for the document. */
interface Setup {
  readonly options: MarkdownOptions;
  readonly tables: Tables;
  readonly components: Replacements;
  readonly elements: Replacements;
  /** What `renderDocument` has worked out for the tree. */
  readonly prepared: { document: unknown; hooks: unknown };
  readonly settings: Settings;
  readonly draftsOf: DraftsOfTree;
}

interface ReadSource {
  readonly source: string;
  readonly streaming: boolean;
  readonly root: Root;
  readonly feed: Feed | undefined;
}

/** What one `Markdown` shows, with all that its next update can reuse. */
export interface ShownMarkdown {
  readonly views: readonly View[];
  readonly setup?: Setup;
  readonly read?: ReadSource;
  readonly root?: Root;
  readonly inGroups?: boolean;
}

const hasLongList = (views: readonly View[]): boolean =>
  views.length > RUN_LENGTH || views.some(({ children }) => hasLongList(children));

const lengthOf = (root: Root | undefined): number => root?.position?.end.offset ?? 0;

/**
 * Groups keep a push cheap, but a block that joins or leaves one loses its DOM nodes. So they begin
 * with a stream, since an edit would move blocks from one to the next, and then they stay. A stream
 * that goes on from a long text which is on the screen has none.
 */
function wantsGroups(root: Root, last: ShownMarkdown | undefined): boolean {
  if (last?.inGroups || !root.data?.pending) return last?.inGroups ?? false;
  const goesOn = last !== undefined && lengthOf(root) >= lengthOf(last.root) / 2;
  return !(goesOn && hasLongList(last.views));
}

function setupOf(
  props: Input,
  tables: Tables,
  tree: Root | undefined,
  last: Setup | undefined,
): Setup {
  // Copies, because Vue's users change such objects in place. Vue also gives every absent prop.
  const [components, elements] = [{ ...props.components }, { ...props.elements }];
  const options: MarkdownOptions = pickOptions(props, RENDERER_OPTIONS);
  if (options.tags) options.tags = { ...options.tags };
  if (Array.isArray(options.extensions)) options.extensions = [...options.extensions];
  if (props.trusted === true) options.html ??= true;
  options.idPrefix ??= tree?.data?.idPrefix;
  const prepared = { document: tree?.data?.document, hooks: tree && hooksOfTree.get(tree) };
  const isSame =
    last &&
    sameFields(last.tables, tables) &&
    sameFields(last.prepared, prepared) &&
    sameFields(last.options, options, OPTION_LEVELS) &&
    sameFields(last.components, components) &&
    sameFields(last.elements, elements);
  if (isSame) return last;
  const resolved = resolveMarkdownOptionsWith(tables, { ...options, ...prepared.hooks });
  const draftsOf = createDrafting(resolved, scopeFor(resolved, tree), components, elements);
  return { options, tables, components, elements, prepared, settings: resolved.settings, draftsOf };
}

/** The options that decide how a text is read. How a tag looks is not among them. */
const forParsing = ({ options, tables }: Setup): object => ({
  entities: tables.entities,
  ...pickOptions(options, TREE_OPTIONS),
  tags: Object.entries(options.tags ?? {}).map(([name, tag]) => ({
    name,
    ...tag,
    attributes: tag && JSON.stringify(tag.attributes),
    paramSchema: undefined,
    load: undefined,
    render: tag === false,
  })),
});

function readSource(
  { source: given, streaming = false }: Input,
  settings: Settings,
  last: ReadSource | undefined,
): ReadSource {
  const source = given ?? "";
  if (typeof source !== "string")
    throw new TypeError(`source must be a string, got ${typeof source}`);
  if (last?.source === source && last.streaming === streaming) return last;
  let feed = last?.feed?.takes(source, streaming) ? last.feed : undefined;
  if (streaming) feed ??= new Feed(settings);
  const root = feed ? feed.treeOf(source, streaming) : treeOf(source, settings);
  return { source, streaming, root, feed };
}

function draftsOfElements(tree: readonly MarkdownNode[], props: Input): readonly Draft[] {
  const { trusted, allowUrl = isSafeUrl, elements } = props;
  if (typeof allowUrl !== "function") throw new TypeError("allowUrl must be a function");
  return draftsOfElementTree(tree, {
    trusted: trusted === true,
    allowUrl,
    elements: { ...elements },
  });
}

/**
 * Works out what `Markdown` shows now, doing again only what differs from `last`.
 * @param finish Changes the drafts before they get their keys.
 */
export function showMarkdown(
  tables: Tables,
  props: Input,
  last: ShownMarkdown | undefined,
  finish = (drafts: readonly Draft[]): readonly Draft[] => drafts,
): ShownMarkdown {
  const viewsOf = (drafts: readonly Draft[]): View[] =>
    updateViews(finish(nestDrafts(drafts)), last?.views);
  if (Array.isArray(props.tree)) return { views: viewsOf(draftsOfElements(props.tree, props)) };
  const tree = (props.tree ?? undefined) as Root | undefined;
  if (tree !== undefined && tree.type !== "root") {
    throw new TypeError(
      `tree must be an mdast root or a list of nodes, got ${typeof tree}: pass text as source, or use parseTree or new Parser({ export: asAST })`,
    );
  }
  const setup = setupOf(props, tables, tree, last?.setup);
  const readsAlike =
    last?.setup &&
    (setup === last.setup || sameFields(forParsing(setup), forParsing(last.setup), OPTION_LEVELS));
  const read = tree
    ? undefined
    : readSource(props, setup.settings, readsAlike ? last.read : undefined);
  const root = tree ?? read!.root;
  const inGroups = wantsGroups(root, last);
  return { views: viewsOf(setup.draftsOf(root, inGroups)), setup, read, root, inGroups };
}
