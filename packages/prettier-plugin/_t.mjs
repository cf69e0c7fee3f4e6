import * as prettier from "prettier";
import plugin from "./dist/index.js";
import fs from "fs";
import { renderMarkdown } from "../render/dist/markdown.js";
const t = fs.readFileSync("/work/main/docs/sample.md", "utf8");
for (const proseWrap of ["always", "never", "preserve"]) {
  const o = await prettier.format(t, {
    parser: "markdown",
    plugins: [plugin],
    proseWrap,
    printWidth: 40,
    embeddedLanguageFormatting: "off",
  });
  const [a, b] = [t, o].map((x) => renderMarkdown(x).replace(/\s/g, ""));
  let i = 0;
  while (i < a.length && a[i] == b[i]) i++;
  console.log(proseWrap, a == b, a.slice(i - 60, i + 80), "|||", b.slice(i - 60, i + 80));
}
for (const f of fs.readdirSync("/work/shared/outside/d2l"))
  for (const proseWrap of ["always", "preserve"]) {
    const t = fs.readFileSync("/work/shared/outside/d2l/" + f, "utf8");
    console.log(
      f,
      (await prettier.format(t, { parser: "markdown", plugins: [plugin], proseWrap })) ==
        (await prettier.format(t, { parser: "markdown", proseWrap })),
    );
  }
