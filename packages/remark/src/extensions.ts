// Other plugins teach `remark-parse` their syntax through the processor's data. Our parser cannot be
// taught, so it must read that syntax already. An extension is known by the names of its constructs
// and tokens, which, unlike those of its functions, a minifier leaves alone.

import { wordSet } from "@yume-dsl/rich-text/elements";

interface Construct {
  name?: string;
  concrete?: boolean;
}

/** By kind of content, and by the character that a construct begins with. */
type SyntaxExtension = Record<string, Record<string, unknown> | undefined>;

interface TreeExtension {
  enter?: object;
  exit?: object;
}

type Nested<T> = T | Nested<T>[];

/** The part of a processor's data that holds them. */
export interface Extensions {
  micromarkExtensions?: SyntaxExtension[];
  fromMarkdownExtensions?: Nested<TreeExtension>[];
}

const KNOWN_CONSTRUCTS = wordSet(
  "wwwAutolink protocolAutolink emailAutolink strikethrough table tasklistCheck",
  "gfmFootnoteDefinition gfmFootnoteCall gfmPotentialFootnoteCall mathFlow mathText",
);
const KNOWN_TOKEN =
  /^(?:literalAutolink|gfmFootnote|strikethrough$|table|codeText$|taskListCheck|paragraph$|math(?:Flow|Text)|(?:yaml|toml)(?:Value)?$)/;
const FRONT_MATTER_MARKS = ["-", "+"];

const flat = <T>(nested: Nested<T>): T[] =>
  Array.isArray(nested) ? nested.flatMap(flat) : [nested];

const tokensOf = ({ enter, exit }: TreeExtension): string[] => Object.keys({ ...enter, ...exit });

/** Names what an extension adds that we do not read. */
function* foreignConstructs(
  extension: SyntaxExtension,
  hasFrontMatter: boolean,
): Generator<string> {
  for (const [content, byCode] of Object.entries(extension)) {
    // Strikethrough lists its marker here, and has a construct besides.
    if (content === "attentionMarkers") continue;
    for (const [code, constructs] of Object.entries(byCode ?? {})) {
      const mark = String.fromCharCode(Number(code));
      for (const construct of flat(constructs as Nested<Construct>)) {
        const { name, concrete } = construct;
        if (content === "disable") yield `the turning off of ${String(construct)}`;
        else if (name !== undefined) {
          if (!KNOWN_CONSTRUCTS.has(name)) yield name;
        } else if (!(hasFrontMatter && concrete && FRONT_MATTER_MARKS.includes(mark))) {
          yield code === "null"
            ? "a construct with no name"
            : `a construct that begins with "${mark}"`;
        }
      }
    }
  }
}

function adviceOn(names: string[]): string {
  return names.some((name) => name.startsWith("mdx"))
    ? "MDX cannot be read with tags: use this plugin for Markdown files only."
    : "Remove the plugin that adds it, or this one.";
}

/**
 * Gives the options that the syntax of other plugins calls for. It throws an error that names any
 * syntax but that of `remark-gfm`, `remark-math` and `remark-frontmatter`.
 */
export function checkExtensions(
  data: Extensions,
): Record<"footnotes" | "math" | "frontMatter", boolean> {
  const trees = flat(data.fromMarkdownExtensions ?? []).map(tokensOf);
  const has = (token: string): boolean => trees.some((tokens) => tokens.includes(token));
  const frontMatter = has("yaml") || has("toml");
  const foreign = [
    ...trees.flatMap((tokens) =>
      tokens.length === 0
        ? "a transform of the parsed tree"
        : (tokens.find((token) => !KNOWN_TOKEN.test(token)) ?? []),
    ),
    ...(data.micromarkExtensions ?? []).flatMap((each) => [
      ...foreignConstructs(each, frontMatter),
    ]),
  ];
  if (foreign.length > 0) {
    const names = [...new Set(foreign)];
    throw new Error(
      "@yume-dsl/remark takes the place of remark's parser, and reads only the syntax of " +
        `remark-gfm, remark-math and remark-frontmatter. Another plugin adds: ${names.join(", ")}. ` +
        adviceOn(names),
    );
  }
  return { footnotes: has("gfmFootnoteCall"), math: has("mathFlow"), frontMatter };
}
