import { type Extension, RangeSetBuilder, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, type EditorView } from "@codemirror/view";
import { type HighlightToken, tokenizeRichText } from "@yume-dsl/shiki-highlight";
import { painter } from "../painter";

type Tokenize = (text: string) => HighlightToken[];

/** The options of `yumeHighlight`. */
export interface HighlightOptions {
  /**
   * A tokenizer from `createTokenizer`, or its `tokenize` function. Default: a tokenizer that
   * accepts any tag.
   */
  tokenizer?: { tokenize: Tokenize } | Tokenize;
  /**
   * Whether to highlight only the visible text. The whole text is tokenized in either case.
   * Default: `true`.
   */
  viewportOnly?: boolean;
}

function styleOf({ color, fontStyle = "" }: HighlightToken): string {
  const rules = [
    color && `color: ${color}`,
    fontStyle.includes("bold") && "font-weight: bold",
    fontStyle.includes("italic") && "font-style: italic",
  ];
  return rules.filter(Boolean).join("; ");
}

/** Returns an extension that highlights the text with your own tokenizer. */
export function yumeHighlight(options: HighlightOptions = {}): Extension {
  const { tokenizer = tokenizeRichText, viewportOnly = true } = options;
  const tokenize: Tokenize = (text) =>
    typeof tokenizer === "function" ? tokenizer(text) : tokenizer.tokenize(text);
  // Scrolling needs no new tokens.
  const tokensOf = new WeakMap<Text, HighlightToken[]>();

  function paint({ state: { doc }, viewport }: EditorView): DecorationSet {
    if (!tokensOf.has(doc)) tokensOf.set(doc, tokenize(doc.toString()));
    const { from, to } = viewportOnly ? viewport : { from: 0, to: doc.length };
    const marks = new RangeSetBuilder<Decoration>();
    let end = 0;
    for (const token of tokensOf.get(doc)!) {
      const start = Math.max(from, end);
      if (start >= to) break;
      end += token.content.length;
      const style = end > start && styleOf(token);
      if (style) marks.add(start, Math.min(end, to), Decoration.mark({ attributes: { style } }));
    }
    return marks.finish();
  }
  return painter(paint);
}
