import { type HtmlSpelling, HtmlWriter, type Writer } from "@yume-dsl/rich-text/elements";
import { escapeText, escapeUTF8 } from "entities/escape";
import { resolveOptions, type RenderInput, type RenderOptions } from "../options";
import type { CallOptions } from "../tags/scope";
import type { Highlight } from "./walk";

const ESCAPED_IN_TEXT = ["&", "<", ">", "\u00a0"];
const SPECIAL_IN_TEXT = new RegExp(`[${ESCAPED_IN_TEXT.join("")}]`);

/** From this length on, four searches for one character each are quicker than the pattern. */
const LONG_TEXT = 100;

const hasSpecial = (text: string): boolean =>
  text.length < LONG_TEXT
    ? SPECIAL_IN_TEXT.test(text)
    : ESCAPED_IN_TEXT.some((character) => text.includes(character));

/** How `renderHtml` spells its HTML, for an `HtmlWriter` of your own. */
export const htmlSpelling: HtmlSpelling = {
  text: (text) => (hasSpecial(text) ? escapeText(text) : text),
  attribute: (name, value) => (value === true ? ` ${name}` : ` ${name}="${escapeUTF8(value)}"`),
  endOfVoid: () => ">",
};

/** Tells a writer of your own the elements and text that `renderHtml` would write. */
export function writeRichText(
  input: RenderInput,
  writer: Writer,
  { highlight, ...options }: RenderOptions & { highlight?: Highlight } = {},
): void {
  const resolved = resolveOptions(options, highlight);
  resolved.write(input, { writer, scope: resolved.startScope() });
}

/** Turns one document into safe HTML. A `context` counts for this call, in place of the option. */
export type HtmlRenderer = (input: RenderInput, call?: CallOptions) => string;

/** Binds options once, for many documents. */
export function createHtmlRenderer(options?: RenderOptions): HtmlRenderer {
  const resolved = resolveOptions(options);
  // The standard tags leave nothing in a scope, and a line of chat is over too soon to pay for one.
  const shared = options?.tags ? undefined : resolved.startScope();
  return (input, call) => {
    const writer = new HtmlWriter(htmlSpelling);
    resolved.write(input, {
      writer,
      scope: shared ?? resolved.startScope(call),
      escaped: ESCAPED_IN_TEXT,
    });
    return writer.finish();
  };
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
