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

/** Shows source text or tokens as React elements, with no element around them. */
export function RichText<
  Tags extends RichTextProps["tags"],
  Components extends RichTextProps["components"],
>(
  props: Omit<RichTextProps, "tags" | "components"> & MatchingProps<Tags, Components>,
): ReactElement;
export function RichText(props: RichTextProps): ReactElement {
  return renderViews(useSuccessor<ShownRichText>((last) => showRichText(props, last)).views);
}

/** Shows Markdown with tags as React elements, also as it streams. It is safe with anyone's text. */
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
