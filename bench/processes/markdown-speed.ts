// Prints, by document, the time of each parser.

import { mixedMarkdown } from "../inputs/markdown";
import { givenTexts, readmes, specification } from "../inputs/real";
import { time } from "../measure";
import { PARSERS } from "../parsers";
import { readText } from "../read";

const documents: Record<string, string[]> = {
  ...givenTexts(),
  READMEs: readmes(),
  Specification: [specification()],
  "With tags": [mixedMarkdown(200_000, { tags: true })],
};
const renderers = await Promise.all(Object.values(PARSERS).map((load) => load()));
const durations = Object.entries(documents).map(([name, texts]) => [
  name,
  time(
    renderers.map((render) => () => texts.map((text) => readText(render(text)))),
    40,
  ),
]);
console.log(JSON.stringify(Object.fromEntries(durations)));
