import type { ReactElement } from "react";
import { showMarkdown, type ShownMarkdown } from "./components/markdown/show";
import type { MarkdownProps, MatchingProps, RichTextProps } from "./components/react/types";
import { renderViews, useSuccessor } from "./components/react/views";
import { showRichText, type ShownRichText } from "./components/rich-text";
import { ALL_TABLES } from "./markdown/all-tables";

export type { MarkdownNode } from "./compat/element-tree";
export type {
  ElementProps,
  MarkdownProps,
  RichTextProps,
  TagProps,
  TokenProps,
} from "./components/react/types";

/** Renders source text or tokens as React elements, with no wrapper element. */
export function RichText<
  Tags extends RichTextProps["tags"],
  Components extends RichTextProps["components"],
>(
  props: Omit<RichTextProps, "tags" | "components"> & MatchingProps<Tags, Components>,
): ReactElement;
export function RichText(props: RichTextProps): ReactElement {
  return renderViews(useSuccessor<ShownRichText>((last) => showRichText(props, last)).views);
}

/**
 * Renders Markdown with tags as React elements, either complete or while it streams. It is safe for
 * untrusted input.
 */
export function Markdown<
  Tags extends MarkdownProps["tags"],
  Components extends MarkdownProps["components"],
>(
  props: Omit<MarkdownProps, "tags" | "components"> & MatchingProps<Tags, Components>,
): ReactElement;
export function Markdown(props: MarkdownProps): ReactElement {
  return renderViews(
    useSuccessor<ShownMarkdown>((last) => showMarkdown(ALL_TABLES, props, last)).views,
  );
}
