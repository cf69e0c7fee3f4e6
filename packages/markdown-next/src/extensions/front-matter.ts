import type * as Mdast from "mdast";
import type P from "parsimmon";
import { Opener } from "../core/block/backtracking";
import { Lines } from "../core/block/lines";
import type { BlockRule } from "../core/block/parser";
import { defineExtension } from "../core/extension";
import type { Root } from "../core/mdast-types";
import type { Extension } from "../core/options";
import type { NodeType } from "../core/output/output";
import type { ParseResult } from "../core/parse-result";
import { runAt, sticky } from "../core/parsimmon";
import { literalDetail, nodeOf } from "../core/records";
import { Precedence } from "../core/rule-table";

/** The mdast node of front matter in TOML. */
export interface Toml extends Mdast.Literal {
  type: "toml";
}

declare module "mdast" {
  interface RootContentMap {
    toml: Toml;
  }
  interface FrontmatterContentMap {
    toml: Toml;
  }
}

type FrontMatter = Pick<Mdast.Yaml | Toml, "type" | "value">;

interface Format {
  type: FrontMatter["type"];
  closer: P.Parser<string>;
  /** What its first line of data begins with. A thematic break at the top of a document has none under it. */
  data: P.Parser<string>;
  /** What else may begin a line after a blank one. Any other is a paragraph between thematic breaks. */
  afterBlank?: P.Parser<string>;
}

const YAML: Format = {
  type: "yaml",
  closer: sticky(/(?:---|\.\.\.)[ \t]*\n/),
  data: sticky(/(?:"[^"\n]*"|'[^'\n]*'|(?![->] )[^\s:*][^\n:]*(?::[^\s:]+)*):[ \t\n]/),
  afterBlank: sticky(/[ \t#]|-\s/),
};

const TOML: Format = {
  type: "toml",
  closer: sticky(/\+\+\+[ \t]*\n/),
  data: sticky(/\[[^\n]+\]|(?:"[^"\n]*"|'[^'\n]*'|[\p{L}\p{N}_. \t-])+=/u),
};

/** In a stream, a line that is longer and has no key yet is shown as prose. */
const LONGEST_AWAITED_KEY = 30;

const opener = sticky(/(?:---|\+\+\+)[ \t]*\n/).map((line) => (line[0] === "-" ? YAML : TOML));

const startFrontMatter: BlockRule = (parser) => {
  if (parser.line.origin > 0) return undefined;
  const format = runAt(opener, parser.line.text, 0)?.value;
  if (!format || !parser.backtracking.mayTry(Opener.Other, 0)) return undefined;

  const start = parser.nextLineStart;
  let seen: "nothing" | "comments" | "data" = "nothing";
  let followsBlank = false;
  return parser.tryVerbatim({
    take({ line, lineStart, isOnOpenLine }) {
      if (runAt(format.closer, line.text, line.start)) {
        if (seen === "comments") return parser.giveUp();
        parser.endVerbatim();
        const end = Math.max(start, lineStart - 1);
        const text = parser.tape.addText(new Lines(start, end), start, end);
        parser.addDetailed(literalDetail(format.type, text), 0, line.trimmedEnd);
      } else if (line.isBlank) followsBlank = true;
      else if (!isOnOpenLine || line.end - line.content > LONGEST_AWAITED_KEY) {
        const { afterBlank } = format;
        const needsKey =
          seen === "data"
            ? followsBlank && afterBlank && !runAt(afterBlank, line.text, line.start)
            : (seen = line.text[line.content] === "#" ? "comments" : "data") === "data";
        followsBlank = false;
        if (needsKey && !runAt(format.data, line.text, line.content)) parser.giveUp();
      }
      return true;
    },
    cutOff: () => parser.giveUp(),
  });
};

const hidden: NodeType = { isHidden: () => true };

const extension = defineExtension({
  name: "frontMatter",
  blockRules: [[Precedence.BeforeCommonMark, ["-", "+"], startFrontMatter]],
  nodes: { yaml: hidden, toml: hidden },
});

/** Adds YAML or TOML front matter at the start of the document. */
export const frontMatter = (): Extension => extension;

export function frontMatterOf(input: ParseResult | Root): FrontMatter | undefined {
  const isTree = "children" in input;
  const { type } = (isTree ? input.children[0] : input.tape.details[0]) ?? {};
  if (type !== "yaml" && type !== "toml") return undefined;
  return { type, value: ((isTree ? input.children[0] : nodeOf(input, 0)) as FrontMatter).value };
}
