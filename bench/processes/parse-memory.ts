import { readFileSync } from "node:fs";
import type * as RichText from "@yume-dsl/rich-text";
import { handlersOf } from "../inputs/handlers";

const [specifier, file] = process.argv.slice(2);
const library = (await import(specifier)) as typeof RichText;
const tokens = library.parseRichText(readFileSync(file, "utf8"), { handlers: handlersOf(library) });
console.log(JSON.stringify({ tokens: tokens.length, peak: process.resourceUsage().maxRSS * 1024 }));
