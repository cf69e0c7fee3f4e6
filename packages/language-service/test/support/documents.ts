import fc from "fast-check";
import { joined, oneOf } from "../../../markdown-next/test/support/documents";

/** No other piece has these, so a test can take them out of what is shown. */
const ESCAPED = ["\\$$strike(e)$$", "$$strike\\(e\\)$$"];

const words = oneOf("a¦b c¦夢¦1¦#¦-¦x.¦(y)¦&amp;¦$5¦www.a.b z¦m@a.b¦z<br>¦z<!-- c -->¦[^n]¦[r]");
const hidden = oneOf(
  "`$$bold(`¦``)$$``¦`*end$$`¦$x_1$¦$$f(x)$$¦$$\\sin(x) = 1$$¦$$code($$blod(c)$$)$$",
);

/** Inline tags that an author has got wrong. */
export const brokenInline = oneOf(
  "$$bold(a¦a)$$¦$$blod(a)$$¦$$blod(a | b)$$¦$$bold（a）$$¦$$bold(a）$$¦$$bold（a)$$¦$$raw-code(a)$$¦" +
    "$$bold(a\n\nb)$$¦$$info(t)*¦$$bold(a)*b¦$$info(t)* a *end$$¦｜海《$$bold(う)$$》",
);

/** Blocks that an author has got wrong. */
export const brokenBlock = oneOf(
  "$$info(t)*\na¦a\n*end$$¦$$code(ts)%\na¦$$ifno(t)*\na\n*end$$¦$$bold(t)*\na\n*end$$¦" +
    "See $$info(t)*\na\n*end$$¦- $$info(t)*\n\na\n\n*end$$¦$$info(t)*\na\n  *end$$¦$$info（t）*\na\n*end$$¦" +
    "$$info(t)*\na\n%end$$¦$$info($$bold(t)$$)*\na\n*end$$¦> [!TIP] $$bold(t)$$\n> a¦$$note(t)* a *end$$ b¦$$info(t)*\na *end$$¦<div>\n$$bold(a)$$\n</div>",
);

const indent = (first, later) => (text) => first + text.replaceAll("\n", `\n${later}`);

/** Documents with every construct of Markdown and of the tags, with `inline` and `block` among them. */
export function documentsWith({ inline = words, block = words } = {}) {
  return fc.letrec((tie) => {
    const around = (before, after) => tie("line").map((line) => before + line + after);
    const under = (shape) => tie("blocks").map(shape);
    return {
      piece: fc.oneof(
        { maxDepth: 2 },
        words,
        words,
        hidden,
        inline,
        inline,
        fc.constantFrom(...ESCAPED, "$$code(a)$$", "$$ruby(夢 | ゆめ)$$", "｜海《うみ》"),
        around("$$bold(", ")$$"),
        around("$$link(/u | ", ")$$"),
        fc.oneof(around("*", "*"), around("__", "__"), around("~~", "~~")),
        fc.oneof(
          around("[", '](/u "t")'),
          oneOf("a¦$$bold(a)$$¦$$blod(a)$$").map((alt) => `![${alt}](/i.png)`),
        ),
      ),
      line: joined(tie("piece"), 3, " ", 1),
      block: fc.oneof(
        { maxDepth: 2 },
        joined(tie("line"), 2, "\n", 1),
        block,
        fc.oneof(around("## ", ""), around("", "\n===")),
        around("| h | i |\n|---|---|\n| ", " | c |"),
        oneOf(
          "---¦```\n$$bold(\n*end$$\n```¦    $$bold(¦$$\nx = (1)\n$$¦$$code(ts)%\n$$bold(\n%end$$¦<div>\nd\n</div>¦<!-- $$bold( -->",
        ),
        under((body) => `$$info(t)*\n${body}\n*end$$`),
        under(indent("> ", "> ")),
        under(indent("> [!NOTE]\n> ", "> ")),
        fc.oneof(under(indent("- ", "  ")), under(indent("1. [x] ", "   "))),
      ),
      blocks: joined(tie("block"), 2, "\n\n", 1),
      document: fc
        .tuple(oneOf("¦¦---\na: $$bold(\n---\n"), joined(tie("block"), 3, "\n\n", 1), tie("line"))
        .map(([front, text, note]) => `${front}${text}\n\nend[^n]\n\n[r]: /r\n[^n]: ${note}\n`),
    };
  }).document;
}
