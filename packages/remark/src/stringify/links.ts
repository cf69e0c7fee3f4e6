import { treeOf } from "@yume-dsl/markdown-next/internal";
import type { Link, Paragraph } from "mdast";
import { defaultHandlers, type Handle } from "mdast-util-to-markdown";
import type { Language } from "../language";

/**
 * `remark-stringify` puts a link that shows its own URL in angle brackets. No escape is read there, and
 * not every bare URL is valid there. So the parser is asked, and the link is written in full if need be.
 */
export function linkHandler({ settings }: Language): Handle {
  function readsBack(written: string, { url }: Link): boolean {
    const [paragraph] = treeOf(written, settings).children as Paragraph[];
    return paragraph.children?.length === 1 && (paragraph.children[0] as Link).url === url;
  }
  const write: Handle = (node: Link, parent, state, info) => {
    const written = defaultHandlers.link(node, parent, state, info);
    if (written[0] !== "<" || readsBack(written, node)) return written;
    const { options } = state;
    state.options = { ...options, resourceLink: true };
    const inFull = defaultHandlers.link(node, parent, state, info);
    state.options = options;
    return inFull;
  };
  return Object.assign(write, { peek: defaultHandlers.link.peek });
}
