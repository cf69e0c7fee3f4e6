import type { Token } from "markdown-it";

export const INLINE = "yume_inline";
/** A later piece of the HTML of an inline tag whose content is Markdown. See `inline/content.ts`. */
export const PIECE = "yume_piece";
export const BLOCK = "yume_block";
/** These two stand around the tokens of a Markdown body. */
export const BLOCK_OPEN = "yume_block_open";
export const BLOCK_CLOSE = "yume_block_close";

/** The `info` of an inline tag whose definition has `display: "block"`. */
export const STANDS_ALONE = "block";

/** HTML, or tokens that the host's renderer makes HTML of when the document is rendered. */
export type Part = string | Token[];

/** A token's `meta`. Its other fields are not enumerable, so a copy has only `html`. */
interface Meta {
  html: string;
  /** What is rendered in place of `html`, until a plugin sets that. */
  parts?: Part[];
  /** The tag's own HTML, with only the text of its tokens. To read it runs no rule of the host. */
  outline?: string;
  standsInLink?: boolean;
}

/**
 * `createMarkdownItOptions` writes a CR after the name of each link and image that is the host's to
 * render. No document holds one, and HTML takes it for a space.
 */
export const MARKED_TAG = /<(\/?)(a|img)\r([^<>]*)>/g;

export const metaOf = (token: Token): Meta => token.meta as unknown as Meta;

export const outlineOf = (token: Token): string => metaOf(token).outline ?? metaOf(token).html;

export const isOfTag = ({ type }: Token): boolean => type === INLINE || type === PIECE;

function outlineOfToken(token: Token): string {
  if (isOfTag(token)) return outlineOf(token);
  if (token.type.endsWith("break")) return "\n";
  const isText = !token.hidden && !token.children && token.type !== "html_inline";
  return isText ? token.content.replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`) : "";
}

const outlineOfPart = (part: Part): string =>
  typeof part === "string"
    ? part.replace(MARKED_TAG, "<$1$2$3>")
    : part.map(outlineOfToken).join("");

class DeferredMeta implements Meta {
  /** An accessor for each token would leave the engine no shape to share between them. */
  private static readonly html: PropertyDescriptor & ThisType<DeferredMeta> = {
    enumerable: true,
    get(this: DeferredMeta) {
      return (this.state.html ??= this.state.read!());
    },
    set(this: DeferredMeta, html: string) {
      Object.assign(this.state, { html, parts: undefined, outline: undefined });
    },
  };

  declare html: string;
  declare private readonly state: Partial<Meta> & { read?: () => string };

  constructor(parts: Part[], outline: string, standsInLink: boolean, read?: () => string) {
    const html = read ? undefined : outline;
    Object.defineProperty(this, "state", { value: { html, parts, outline, standsInLink, read } });
    Object.defineProperty(this, "html", DeferredMeta.html);
  }

  get parts(): Meta["parts"] {
    return this.state.parts;
  }

  get outline(): Meta["outline"] {
    return this.state.outline;
  }

  get standsInLink(): Meta["standsInLink"] {
    return this.state.standsInLink;
  }

  /** The first piece of a tag learns this when the tag ends. */
  set standsInLink(value: Meta["standsInLink"]) {
    this.state.standsInLink = value;
  }
}

/** @param read Gives `meta.html` to a plugin that asks for it. By default that is the outline. */
export function defer(
  token: Token,
  parts: Part[],
  standsInLink = false,
  read?: () => string,
): Token {
  const outline = parts.map(outlineOfPart).join("");
  token.meta = new DeferredMeta(parts, outline, standsInLink, read) as unknown as Token["meta"];
  return token;
}

export function fill(token: Token, source: string, html: string): Token {
  token.content = source;
  if (html.includes("\r")) return defer(token, [html]);
  token.meta = { html };
  return token;
}

/** What a token renders. */
export const partsOf = (token: Token): Part[] => metaOf(token).parts ?? [metaOf(token).html];
