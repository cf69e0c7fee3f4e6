// Prints the time to import a parser and render one text. It gets the text, and then the name of a
// parser or the URL of a module that has `renderMarkdown`.

import { PARSERS, type Render } from "../parsers";
import { readText } from "../read";

const [text, name] = process.argv.slice(1);
const start = performance.now();
const render: Render = (await PARSERS[name]?.()) ?? (await import(name)).renderMarkdown;
readText(render(text));
const duration = performance.now() - start;
console.log(duration);
