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

/** The serializer options that `renderHtml` uses. Pass them to an `HtmlWriter` of your own. */
export const htmlSpelling: HtmlSpelling = {
  text: (text) => (hasSpecial(text) ? escapeText(text) : text),
  attribute: (name, value) => (value === true ? ` ${name}` : ` ${name}="${escapeUTF8(value)}"`),
  endOfVoid: () => ">",
};

/**
 * Calls the methods of your own `writer` for each element and text that `renderHtml` would output.
 */
export function writeRichText(
  input: RenderInput,
  writer: Writer,
  {
    highlight,
    ...options
  }: RenderOptions & {
    /** Returns the HTML of a raw `code` tag, or `undefined` to render the tag as usual. Default: none. */
    highlight?: Highlight;
  } = {},
): void {
  const resolved = resolveOptions(options, highlight);
  resolved.write(input, { writer, scope: resolved.startScope() });
}

/**
 * A function that renders one document as safe HTML. A `context` in the second argument replaces
 * the option `context` for that call.
 */
export type HtmlRenderer = (input: RenderInput, call?: CallOptions) => string;

/**
 * Checks the options once, and returns a function that renders any number of documents with them.
 */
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
 * Renders source text or tokens as safe HTML. If you pass the same options on every call,
 * `createHtmlRenderer` is faster.
 */
export function renderHtml(input: RenderInput, options?: RenderOptions): string {
  const render = options
    ? createHtmlRenderer(options)
    : (standardRenderer ??= createHtmlRenderer());
  return render(input);
}
