import { escapeText, escapeUTF8 } from "entities/escape";
import { buildOutput, type Backend } from "./build-output";
import { isVoidElement } from "./element-rules";
import { resolveOptions, type RenderInput, type RenderOptions } from "./options";

/** Markup, with the one fact about it that would otherwise mean reading a long string again. */
export interface Piece {
  html: string;
  startsWithLineBreak: boolean;
}

// An HTML parser drops one line break straight after these start tags.
const DROPS_FIRST_LINE_BREAK = /^(?:pre|textarea)$/i;

export function concatenate(pieces: Piece[]): string {
  // `join` would copy the whole content again at every level of nesting.
  let html = "";
  for (const piece of pieces) html += piece.html;
  return html;
}

export const htmlBackend: Backend<Piece> = {
  text: (value) => ({ html: escapeText(value), startsWithLineBreak: value.startsWith("\n") }),
  element(name, attributes, children) {
    let html = `<${name}`;
    for (const [key, value] of Object.entries(attributes)) {
      html += value === true ? ` ${key}` : ` ${key}="${escapeUTF8(value)}"`;
    }
    html += ">";
    if (children[0]?.startsWithLineBreak && DROPS_FIRST_LINE_BREAK.test(name)) html += "\n";
    if (!isVoidElement(name)) html += `${concatenate(children)}</${name}>`;
    return { html, startsWithLineBreak: false };
  },
};

/** Turns one document into safe HTML. */
export type HtmlRenderer = (input: RenderInput) => string;

/** Binds options once, for many documents. */
export function createHtmlRenderer(options?: RenderOptions): HtmlRenderer {
  const resolved = resolveOptions(options);
  return (input) => concatenate(buildOutput(resolved.tokensOf(input), resolved, htmlBackend));
}

let standardRenderer: HtmlRenderer | undefined;

/**
 * Turns source text or tokens into safe HTML. With the same options on every call,
 * `createHtmlRenderer` is faster.
 */
export function renderHtml(input: RenderInput, options?: RenderOptions): string {
  const render = options
    ? createHtmlRenderer(options)
    : (standardRenderer ??= createHtmlRenderer());
  return render(input);
}
