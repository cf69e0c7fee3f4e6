import { Markdown, RichText } from "@yume-dsl/render/react";
import type { MouseEvent, ReactNode } from "react";
import type { Content } from "./content";
import { NearSight } from "./near-sight";
import { cutBlocks, cutTokens } from "./parts";

/** Laying out much more than this would hold up the next key. */
const MAX_LENGTH_SHOWN_WHOLE = 20_000;

/** A link must not replace the page, or its fragment. */
function openElsewhere(event: MouseEvent): void {
  const link = (event.target as Element).closest("a");
  if (!link) return;
  if (link.matches("[data-footnote-ref], [data-footnote-backref]")) {
    event.preventDefault();
    return document.getElementById(link.hash.slice(1))?.scrollIntoView({ block: "nearest" });
  }
  link.target = "_blank";
  link.rel = "noopener noreferrer";
}

/** More kana at the start than a reading or two would bring. */
const isJapanese = (text: string): boolean =>
  (text.slice(0, 300).match(/[\p{sc=Hiragana}\p{sc=Katakana}]/gu)?.length ?? 0) >= 15;

function Rendered({ text, language, streamed, frame }: Content): ReactNode {
  function show<T>(
    items: T[],
    cut: (items: T[]) => T[][],
    render: (part: T[]) => ReactNode,
  ): ReactNode {
    if (text.length <= MAX_LENGTH_SHOWN_WHOLE) return render(items);
    return cut(items).map((part, index) => (
      <NearSight key={index} isFirst={index === 0} render={() => render(part)} />
    ));
  }

  const { mode, parser, tags, markdownIt } = language;
  if (frame) return <Markdown tree={frame} {...language.config.markdownOptions} />;
  if (mode === "markdown") {
    // Raw HTML is text in this tree. Its elements are all ours, and footnotes need their ids.
    const tree = language.markdownTree(text);
    return show(tree, cutBlocks, (part) => <Markdown tree={part} trusted />);
  }
  if (mode === "markdown-it") {
    const { renderer, options } = markdownIt;
    const env = {};
    return show(
      markdownIt.parse(text, env),
      (tokens) => cutBlocks(tokens, ({ nesting }) => nesting),
      // Safe because this markdown-it escapes raw HTML, and it and the tags check every address.
      (part) => <div dangerouslySetInnerHTML={{ __html: renderer.render(part, options, env) }} />,
    );
  }
  const tokens = streamed ?? parser.parse(text);
  return show(tokens, cutTokens, (part) => <RichText tokens={part} tags={tags} />);
}

export function Preview({ content }: { content: Content }): ReactNode {
  // Without a language, a browser may draw kanji in their Chinese shapes.
  const lang = isJapanese(content.text) ? "ja" : undefined;
  return (
    <div className="preview" role="document" tabIndex={0} lang={lang} onClick={openElsewhere}>
      <Rendered {...content} />
    </div>
  );
}
