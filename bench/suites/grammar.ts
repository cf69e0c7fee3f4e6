import { createRichTextGrammar } from "@yume-dsl/shiki-highlight";
import { createHighlighterCoreSync, type LanguageRegistration } from "shiki/core";
import { createJavaScriptRegexEngine } from "shiki/engine/javascript";
import { createOnigurumaEngine } from "shiki/engine/oniguruma";
import * as published from "yume-dsl-shiki-highlight";
import { fastestOf } from "../measure";
import { ms, type Table, times } from "../table";

const LENGTH = 20_000;
/** Shiki's default: after this many milliseconds it leaves the rest of a line uncoloured. */
const TIME_LIMIT = 500;

const fill = (unit: string, size: number): string => unit.repeat(size / unit.length);

const lines: Record<string, (size: number) => string> = {
  "unclosed heads": (size) => fill("$$a(", size),
  "unclosed heads and text": (size) => fill("$$a(word ", size),
  "unclosed brackets": (size) => `$$a(${fill("(", size)}`,
  "unclosed shorthand": (size) => `$$a(${fill("a(", size)}`,
  "stray brackets": (size) => `$$a(${fill(")", size)}`,
  escapes: (size) => `$$a(${fill("\\(", size)}`,
  "escape characters": (size) => `$$a(${fill("\\", size)}`,
  "unclosed blocks": (size) => fill("$$a()*", size),
  "deep tags": (size) => fill("$$a(", size * (4 / 7)) + fill(")$$", size * (3 / 7)),
  "closed tags": (size) => fill("$$a(x)$$ ", size),
};

export default async function* (): AsyncIterable<Table> {
  const engines = {
    Oniguruma: await createOnigurumaEngine(import("shiki/wasm")),
    JavaScript: createJavaScriptRegexEngine(),
  };
  const grammars = [
    createRichTextGrammar(),
    createRichTextGrammar({ allTags: ["a"], implicitInlineShorthand: true }),
    // The published grammar is read-only, which Shiki's types refuse.
    published.createRichTextGrammar() as unknown as LanguageRegistration,
  ];
  for (const [name, engine] of Object.entries(engines)) {
    const [ours, listed, peer] = grammars.map((grammar) => {
      const highlighter = createHighlighterCoreSync({ langs: [grammar], themes: [], engine });
      return (line: string): number =>
        fastestOf(2, () =>
          highlighter.getLanguage(grammar.name).tokenizeLine(line, null, TIME_LIMIT),
        );
    });
    const shown = (duration: number): string => (duration < TIME_LIMIT ? ms(duration) : "stalls");
    yield {
      title: `Grammar: one line of 20,000 characters on the ${name} engine`,
      head: ["Line", "Ours", "Against a tenth", "With lists and shorthand", "Published"],
      rows: Object.entries(lines).map(([family, generate]) => {
        const line = generate(LENGTH);
        const duration = ours(line);
        const growth = times(duration / ours(generate(LENGTH / 10)));
        return [family, shown(duration), growth, shown(listed(line)), shown(peer(line))];
      }),
    };
  }
}
