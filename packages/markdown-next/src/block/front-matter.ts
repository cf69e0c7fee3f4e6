import type P from "parsimmon";
import { byFirstCharacter, runAt, sticky } from "../parsimmon";
import { Opener } from "./doubts";
import { Lines } from "./lines";
import type { BlockStart } from "./reader";

interface Format {
  type: "yaml" | "toml";
  closer: P.Parser<string>;
  /** What its first line of data begins with. A rule at the top of a document has none under it. */
  data: P.Parser<string>;
}

const YAML: Format = {
  type: "yaml",
  closer: sticky(/(?:---|\.\.\.)[ \t]*\n/),
  data: sticky(/(?:"[^"\n]*"|'[^'\n]*'|(?![-*>] )[^\s:][^\n:]*(?::[^\s:]+)*):[ \t\n]/),
};

const TOML: Format = {
  type: "toml",
  closer: sticky(/\+\+\+[ \t]*\n/),
  data: sticky(/\[[^\n]+\]|(?:"[^"\n]*"|'[^'\n]*'|[\p{L}\p{N}_. \t-])+=/u),
};

/** In a stream, a first line that is longer and has no key yet is shown as prose. */
const LONGEST_AWAITED_KEY = 30;

const opener = byFirstCharacter([
  ["-", sticky(/---[ \t]*\n/).result(YAML)],
  ["+", sticky(/\+\+\+[ \t]*\n/).result(TOML)],
]);

export const startFrontMatter: BlockStart = (reader) => {
  if (reader.line.origin > 0 || !reader.settings.frontMatter) return undefined;
  const format = runAt(opener, reader.line.text, 0)?.value;
  if (!format || !reader.doubts.mayTry(Opener.Other, 0)) return undefined;

  const start = reader.nextLineStart;
  let seen: "nothing" | "comments" | "data" = "nothing";
  return reader.tryVerbatim({
    take({ line, lineStart, isOnOpenLine }) {
      if (runAt(format.closer, line.text, line.start)) {
        if (seen === "comments") return reader.giveUp();
        reader.endVerbatim();
        const end = Math.max(start, lineStart - 1);
        const text = reader.tape.addText(new Lines(start, end), start, end);
        reader.addDetailed({ type: format.type, text }, 0, line.trimmedEnd);
      } else if (seen !== "data" && !line.isBlank) {
        if (isOnOpenLine && line.end - line.content <= LONGEST_AWAITED_KEY) return true;
        seen = line.text[line.content] === "#" ? "comments" : "data";
        if (seen === "data" && !runAt(format.data, line.text, line.content)) reader.giveUp();
      }
      return true;
    },
    cutOff: () => reader.giveUp(),
  });
};
