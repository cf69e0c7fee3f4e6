// Each dialect is a list of extensions, with the defaults of the flags that choose the others.

import { nestsByTwoSpaces } from "./commonmark/list";
import type { BlockSettings } from "./core/block/parser";
import type { Variations } from "./core/context";
import { defineExtension, defineVariants, type Settings, withoutSyntax } from "./core/extension";
import { reusingLast } from "./core/last-options";
import {
  checkOptions,
  type DialectName,
  type Extension,
  type Flags,
  TREE_OPTIONS,
  type TreeOptions,
} from "./core/options";
import { alerts } from "./extensions/alerts";
import { allEntities } from "./extensions/all-entities";
import { autolinks, gfmAutolinks } from "./extensions/autolinks";
import { cjk } from "./extensions/cjk";
import { footnotes } from "./extensions/footnotes";
import { frontMatter } from "./extensions/front-matter";
import { math } from "./extensions/math";
import { rawHtml } from "./extensions/raw-html";
import { ruby } from "./extensions/ruby";
import { strikethrough } from "./extensions/strikethrough";
import { tables, tablesWith } from "./extensions/tables";
import { taskLists } from "./extensions/task-lists";
import { unclosed } from "./extensions/unclosed";
import { settingsWith, yumeVariations } from "./settings";

interface Dialect {
  extensions: Extension[];
  /** A flag that is left out is off. */
  flags: Partial<Flags>;
}

const varying = (dialect: Variations, admitLine?: BlockSettings["admitLine"]): Extension =>
  defineExtension({ parsing: { dialect, admitLine } });

const gfmTables = tablesWith({});

const DIALECTS: Record<DialectName, Dialect> = {
  commonmark: {
    extensions: [varying({}), ...[gfmTables, taskLists(), strikethrough()].map(withoutSyntax)],
    flags: { html: true },
  },
  gfm: {
    extensions: [
      varying({ tagFilter: true }),
      gfmTables,
      taskLists(),
      strikethrough(),
      gfmAutolinks,
    ],
    flags: { html: true },
  },
  "markdown-next": {
    extensions: [
      varying(
        {
          fencesNeedClosing: true,
          strictBlockquotes: true,
          blankLineEndsList: true,
          markersIgnoreIndent: true,
          oneLineHtmlIsInline: true,
          noLineFeedsBetweenBlocks: true,
          noLineFeedAfterBreak: true,
          compactCode: true,
          sparseParagraphs: true,
          tidiesEmptyElements: true,
        },
        nestsByTwoSpaces,
      ),
      tablesWith({ hasSections: false }),
      taskLists(),
      strikethrough(),
    ],
    flags: { html: true, cjk: true, ruby: true, breaks: true },
  },
  yume: {
    extensions: [yumeVariations, tables(), taskLists(), strikethrough(), autolinks()],
    flags: {
      html: "minimal",
      ruby: "auto",
      math: true,
      footnotes: true,
      alerts: true,
      frontMatter: true,
      cjk: true,
    },
  },
};

function onOrOff(extension: Extension): (isOn: boolean) => Extension {
  const off = withoutSyntax(extension);
  return (isOn) => (isOn ? extension : off);
}

const unknownTags = defineVariants("unknownTags", () => ({}));

const BY_FLAG: { [Name in keyof Flags]: (value: Flags[Name] | false) => Extension } = {
  html: rawHtml,
  ruby,
  math,
  footnotes: onOrOff(footnotes()),
  alerts,
  frontMatter: onOrOff(frontMatter()),
  cjk: onOrOff(cjk()),
  breaks: defineVariants("breaks", () => ({})),
  unknownTags: (mode) => unknownTags(mode || "text"),
  unclosed: (mode) => unclosed(mode || "text"),
};

/** The extensions that a dialect and the flags choose. */
export function extensionsFor(
  options: TreeOptions,
  standard: DialectName,
  entities: Extension,
): Extension[] {
  const { extensions, flags } = DIALECTS[options.dialect ?? standard];
  const chosen = [entities, ...extensions];
  let name: keyof Flags;
  for (name in BY_FLAG)
    chosen.push(BY_FLAG[name]((options[name] ?? flags[name] ?? false) as false));
  return chosen;
}

/** For a bundle that should not have the table of all entities. */
export function resolveTreeOptionsWith(entities: Extension, options: TreeOptions): Settings {
  checkOptions(options, TREE_OPTIONS);
  return settingsWith(extensionsFor(options, "yume", entities), options);
}

/** Throws a `TypeError` that names the wrong option, if there is one. */
export const resolveTreeOptions = reusingLast((options: TreeOptions): Settings =>
  resolveTreeOptionsWith(allEntities(), options),
);
