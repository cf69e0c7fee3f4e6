// Other plugins teach `remark-parse` their syntax through the processor's data. Our parser can take
// its place only if it reads all that syntax already. An extension is known by the names of its
// constructs and tokens, which, unlike those of its functions, a minifier leaves alone.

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

function addsUnknownConstruct(extension: SyntaxExtension, hasFrontMatter: boolean): boolean {
  const isKnown = ({ name, concrete }: Construct, code: string): boolean =>
    name === undefined
      ? hasFrontMatter &&
        concrete === true &&
        FRONT_MATTER_MARKS.includes(String.fromCharCode(+code))
      : KNOWN_CONSTRUCTS.has(name);
  return Object.entries(extension).some(
    ([content, byCode]) =>
      // Strikethrough lists its marker here, and has a construct besides.
      content !== "attentionMarkers" &&
      Object.entries(byCode ?? {}).some(([code, constructs]) =>
        flat(constructs as Nested<Construct>).some(
          (each) => content === "disable" || !isKnown(each, code),
        ),
      ),
  );
}

/** What the other plugins of a processor have taught its parser. */
export interface HostSyntax extends Record<
  "footnotes" | "math" | "frontMatter" | "directives" | "mdx" | "indentedCode" | "html",
  boolean
> {
  /** Whether it has any but the syntax of `remark-gfm`, `remark-math` and `remark-frontmatter`. */
  isForeign: boolean;
}

export function syntaxOf({
  fromMarkdownExtensions = [],
  micromarkExtensions = [],
}: Extensions): HostSyntax {
  const trees = flat(fromMarkdownExtensions).map(tokensOf);
  const has = (token: string): boolean => trees.some((tokens) => tokens.includes(token));
  const frontMatter = has("yaml") || has("toml");
  const disabled = micromarkExtensions.flatMap(({ disable }) => disable?.null ?? []);
  return {
    footnotes: has("gfmFootnoteCall"),
    math: has("mathFlow"),
    frontMatter,
    directives: has("directiveContainer"),
    mdx: has("mdxJsxFlowTag"),
    indentedCode: !disabled.includes("codeIndented"),
    html: !disabled.includes("htmlFlow"),
    isForeign:
      // An extension without tokens is a transform of the parsed tree.
      trees.some(
        (tokens) => tokens.length === 0 || !tokens.every((token) => KNOWN_TOKEN.test(token)),
      ) || micromarkExtensions.some((each) => addsUnknownConstruct(each, frontMatter)),
  };
}
