import { RichText } from "@yume-dsl/render/react";
import { type MouseEvent, type ReactNode, useLayoutEffect, useRef } from "react";
import { type Content, usesOurMarkdown } from "./content";
import { MarkdownPreview } from "./markdown-preview";
import { NearSight } from "./near-sight";
import { cutBlocks, cutTokens } from "./parts";

/** Laying out much more than this would hold up the next key. */
const MAX_LENGTH_SHOWN_WHOLE = 20_000;

/** A link must not replace the page, or its fragment. */
function followLink(event: MouseEvent): void {
  const link = (event.target as Element).closest("a");
  if (!link) return;
  if (!link.getAttribute("href")?.startsWith("#"))
    return void Object.assign(link, { target: "_blank", rel: "noopener noreferrer" });
  event.preventDefault();
  const preview = event.currentTarget;
  if (link.hash === "") return preview.scrollTo(0, 0);
  const target = Array.from(preview.querySelectorAll<HTMLElement>("[id]")).find(
    ({ id }) => new URL(`#${id}`, link.href).hash === link.hash,
  );
  if (!target) return;
  target.scrollIntoView();
  // As on any page, Tab then goes on from the target.
  if (target.tabIndex < 0) target.tabIndex = -1;
  target.focus({ preventScroll: true });
}

/** More kana at the start than a reading or two would bring. */
const isJapanese = (text: string): boolean =>
  (text.slice(0, 300).match(/[\p{sc=Hiragana}\p{sc=Katakana}]/gu)?.length ?? 0) >= 15;

function Rendered({ content }: { content: Content }): ReactNode {
  const { text, language, streamed } = content;
  if (usesOurMarkdown(language)) return <MarkdownPreview content={content} />;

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
  if (mode === "markdown-it") {
    const { renderer, options } = markdownIt;
    const env = {};
    return show(
      markdownIt.parse(text, env),
      (tokens) => cutBlocks(tokens, ({ nesting }) => nesting),
      // Safe because this markdown-it escapes raw HTML, and it and the tags check every URL.
      (part) => (
        <div
          className="yume-answer"
          dangerouslySetInnerHTML={{ __html: renderer.render(part, options, env) }}
        />
      ),
    );
  }
  const tokens = streamed ?? parser.parse(text);
  return show(tokens, cutTokens, (part) => <RichText tokens={part} tags={tags} />);
}

export function Preview({ content }: { content: Content }): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const followedTo = useRef(0);

  // A replay keeps its end in view, until the reader scrolls up.
  useLayoutEffect(() => {
    const preview = element.current!;
    if (!content.isStreaming) return void (followedTo.current = 0);
    const end = preview.scrollHeight - preview.clientHeight;
    if (preview.scrollTop < Math.min(followedTo.current, end) - 40) return;
    preview.scrollTop = followedTo.current = end;
  }, [content]);

  const { text } = content;
  return (
    <div
      ref={element}
      className={text.length > MAX_LENGTH_SHOWN_WHOLE ? "preview long" : "preview"}
      role="document"
      tabIndex={0}
      // Without a language, a browser may draw kanji in their Chinese shapes.
      lang={isJapanese(text) ? "ja" : undefined}
      onClick={followLink}
    >
      <Rendered content={content} />
    </div>
  );
}
