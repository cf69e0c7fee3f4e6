import { parseStructural } from "@yume-dsl/rich-text";
import { createRichTextGrammar } from "@yume-dsl/shiki-highlight";
import { createHighlighterCoreSync } from "shiki/core";
import { createJavaScriptRegexEngine } from "shiki/engine/javascript";
import { createOnigurumaEngine } from "shiki/engine/oniguruma";

export const engines = {
  oniguruma: await createOnigurumaEngine(import("shiki/wasm")),
  javascript: createJavaScriptRegexEngine({ forgiving: false }),
};

export const highlighterWith = (langs, engine = engines.oniguruma, themes = []) =>
  createHighlighterCoreSync({ langs, engine, themes, warnings: false });

/** The tokens that have a scope, with their offsets. Neighbours with the same scopes are merged. */
export function scopedTokens(highlighter, text, language = "yume-rich-text-dsl") {
  const grammar = highlighter.getLanguage(language);
  const result = [];
  let state = null;
  let offset = 0;
  for (const withBreak of text.split(/(?<=\n)/)) {
    const line = withBreak.replace(/\r?\n$/, "");
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    for (const { startIndex, endIndex, scopes } of tokens) {
      const content = line.slice(startIndex, endIndex);
      const scope = scopes.slice(1).join(" ").replaceAll(".yume-rich-text-dsl", "");
      if (!content || !scope) continue;
      const at = offset + startIndex;
      const last = result.at(-1);
      if (last?.scope === scope && last.at + last.content.length === at) last.content += content;
      else result.push({ at, content, scope });
    }
    state = ruleStack;
    offset += withBreak.length;
  }
  return result;
}

/** A function from a document to its tokens, which throws if the two engines disagree. */
export function onBothEngines(config?, ...langs) {
  const highlighters = Object.values(engines).map((engine) =>
    highlighterWith([createRichTextGrammar(config), ...langs], engine),
  );
  return (text) => {
    const [first, second] = highlighters.map((each) => scopedTokens(each, text));
    if (JSON.stringify(first) !== JSON.stringify(second)) {
      throw new Error(`The engines disagree: ${JSON.stringify({ text, first, second })}`);
    }
    return first;
  };
}

export const markedNames = (tokens) =>
  tokens
    .filter(({ scope }) => scope.startsWith("entity.name.tag"))
    .map(({ at, content }) => `${content}@${at}`);

/** The names of the tags that the parser finds, in the same notation. */
export function parsedNames(text, options = {}, isListed = (name) => Boolean(name)) {
  const prefix = options.syntax?.tagPrefix ?? "$$";
  const namesIn = (nodes) =>
    nodes.flatMap((node) => {
      if (!node.tag) return [];
      const at = node.position.start.offset + (node.implicitInlineShorthand ? 0 : prefix.length);
      const inner = namesIn([...(node.args ?? []), ...(node.children ?? [])]);
      return isListed(node.tag) ? [`${node.tag}@${at}`, ...inner] : inner;
    });
  return namesIn(parseStructural(text, { ...options, trackPositions: true }));
}
