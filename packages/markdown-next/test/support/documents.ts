import fc from "fast-check";
import { standardTags } from "@yume-dsl/render";

export const joined = (part, maxLength, glue = "", minLength = 0) =>
  fc.array(part, { minLength, maxLength, size: "max" }).map((parts) => parts.join(glue));

export const oneOf = (list) => fc.constantFrom(...list.split("¦"));

const inlineMarks = oneOf(
  "a¦b c¦ ¦ ¦\t¦*¦**¦_¦~~¦`¦`c`¦[¦]¦](/u)¦![¦[r]¦[^n]¦&amp;¦\\¦\\|¦｜海《うみ》¦。¦😀¦ www.a.b¦m@a.b¦$¦$x$¦$$¦<br>¦<!--¦-->¦<b>",
);
const blockMarks = oneOf(
  "\n¦\n¦\n\n¦  \n¦\n> ¦\n>\t¦\n- ¦\n  ¦\n  - ¦\n2. ¦\n- [x] ¦\n# ¦\n---\n¦\n===\n¦\n```js\n¦\n```\n¦\n    ¦" +
    "\na|b\n-|:-\n¦|¦\n\n[r]: /r\n¦\n[^n]: ¦\n> [!NOTE] ¦\n$$\n¦\n$$x$$\n¦---\na: b\n---\n",
);
const tagMarks = oneOf(
  "$$bold(¦$$link(¦$$code(¦$$ruby(¦$$info(¦$$blod(¦ | ¦)$$¦)$$¦\\)¦$$bold(a *b*)$$¦$$link(/u | $$italic( t )$$)$$¦" +
    "\n$$info(t)*\n¦\n*end$$\n¦\n$$code(a)%\n¦\n%end$$\n¦)*¦*end$$¦\n$$collapse(t)*\n- a\n*end$$\n¦\n> $$code(a | t)%\n> b\n> %end$$\n",
);

/** Pieces of every construct in any order: some of them whole, and many not. */
export const anyDocument = joined(fc.oneof(inlineMarks, blockMarks, tagMarks), 30, "", 4);

export const anyOptions = fc.record(
  {
    tags: fc.constant(standardTags),
    dialect: fc.constantFrom("yume", "yume", "gfm", "markdown-next"),
    html: fc.constantFrom("minimal", true, false),
    math: fc.constantFrom(true, "latex"),
    breaks: fc.boolean(),
  },
  { requiredKeys: ["tags"] },
);

/** The nodes of a tree, each before its children. */
export const nodesOf = (node) => [node, ...(node.children ?? []).flatMap(nodesOf)];
