import type { MarkdownIt, StateCore } from "markdown-it";
import { ContentReader } from "../inline/content";
import { foldTags } from "../inline/tag-tokens";
import { liftLoneTags } from "./lone-tags";
import { StockRules } from "./stock-rules";
import { addWords, exposeTagText, forEachInline, showWordsToQuotes } from "./tag-text";

/** A registered symbol, since the ESM and CJS builds may both be used on one `md`. */
const READER = Symbol.for("yume-dsl.markdown-it.content");

function finish(state: StateCore): void {
  forEachInline(state, (parent, needsWords) => {
    if (foldTags(parent.children!, state.md, state.env) && needsWords) addWords(parent, state);
  });
  liftLoneTags(state);
}

function addCoreRules(md: MarkdownIt): ContentReader {
  const earlier = md.core.ruler.getRules("");
  md.core.ruler.after("inline", "yume_lone_tags", liftLoneTags);
  showWordsToQuotes(md);
  exposeTagText(md);
  const own = md.core.ruler.getRules("").filter((rule) => !earlier.includes(rule));
  const reader = new ContentReader(md, new StockRules(md, own));

  // No place in the chain stays the last: any plugin may add its rule at the end.
  const process = md.core.process.bind(md.core);
  md.core.process = (state) => {
    const { unfolded } = reader;
    process(state);
    if (reader.unfolded !== unfolded) finish(state);
  };
  return reader;
}

/** Adds what an `md` needs only once, however often the plugin is used on it. */
export const setUpOnce = (md: MarkdownIt & { [READER]?: ContentReader }): ContentReader =>
  (md[READER] ??= addCoreRules(md));
