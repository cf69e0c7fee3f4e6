const LINK_TAG = /<(\/?)a(?:\s[^<>]*)?>/gi;

/**
 * Leaves only the text of each link that stands in another, since HTML does not allow that. A
 * ruleset and markdown-it's rules give strings, so there are no elements to ask.
 */
export function withoutInnerLinks(html: string, standsInLink: boolean): string {
  if (!standsInLink && html.indexOf("</a") === html.lastIndexOf("</a")) return html;
  let depth = standsInLink ? 1 : 0;
  return html.replace(LINK_TAG, (tag, slash: string) =>
    (slash ? --depth : depth++) > 0 ? "" : tag,
  );
}

/** markdown-it 12 counts no links, but they are all that its inline rules nest. */
export const isInLink = ({ linkLevel, level }: { linkLevel?: number; level: number }): boolean =>
  (linkLevel ?? level) > 0;
