import { bareLanguageOf, codeInfoOf } from "@yume-dsl/markdown-next/internal";
import {
  type Draft,
  elementDraft,
  replacementOf,
  textOf,
} from "@yume-dsl/render/internal/components";
import type { Nodes } from "mdast";
import { Resource } from "../plugin";
import { type Context, idOf, isPending, make, pendingMarkOf, SCROLLS } from "./context";
import { formulaOf } from "./formula";
import { Listing } from "./listing";

interface CodeBlock {
  id: string;
  source: string;
  language: string;
  title: string | undefined;
}

const iconOf = (d: string): Draft =>
  make(
    "svg",
    { viewBox: "0 0 16 16", width: "14", height: "14", "aria-hidden": "true" },
    make("path", { d }),
  );

const TWO_SHEETS = iconOf(
  "M7 5.5h6A1.5 1.5 0 0 1 14.5 7v6a1.5 1.5 0 0 1-1.5 1.5H7A1.5 1.5 0 0 1 5.5 13V7A1.5 1.5 0 0 1 7 5.5ZM3 10.5A1.5 1.5 0 0 1 1.5 9V3A1.5 1.5 0 0 1 3 1.5h6A1.5 1.5 0 0 1 10.5 3",
);
const CHECK_MARK = iconOf("m2.5 8.5 4 4 7-9");

/** Whether a draft is all of a fence, of indented code or of a raw `code` tag. */
export const isCodeBlock = ({ name, attributes }: Draft, node: Nodes): boolean =>
  node.type === "code" ||
  (node.type === "yumeTag" && name === "pre" && attributes.class === "yume-code");

/** Whether neither `highlight` nor `elements` has changed what the renderer gives for code. */
export const isPlainCode = ({ name, component, children }: Draft): boolean =>
  !component &&
  (name === "pre"
    ? children.length === 1 && children[0].name === "code" && isPlainCode(children[0])
    : name === "code" && children.every(({ kind }) => kind === "text"));

function codeBlockOf(draft: Draft, node: Nodes): CodeBlock {
  const id = idOf(node);
  const named = /^language-(\S+)/.exec(String(draft.children[0]?.attributes.class))?.[1];
  if (node.type === "code") {
    const language = named ?? bareLanguageOf(node.lang ?? "");
    return { id, source: node.value, language, title: codeInfoOf(node).title };
  }
  const title = draft.attributes["data-title"] as string | undefined;
  return { id, source: textOf(draft.children), language: named ?? "", title };
}

/** Whether a fence ends with the text around it, as one does that was stopped. */
function lacksCloser(node: Nodes): boolean {
  if (node.type !== "code" || !node.position) return false;
  const { start, end } = node.position;
  return end.column === 1 || end.line - start.line <= node.value.split("\n").length;
}

function headerOf({ id }: CodeBlock, title: string, { labels, memory }: Context): Draft {
  const isCopied = memory.copied === id;
  const button = make(
    "button",
    { type: "button", class: "yume-copy", "data-copy": id },
    isCopied ? CHECK_MARK : TWO_SHEETS,
    make("span", { "aria-live": "polite" }, isCopied ? labels.copied : labels.copy),
  );
  return make(
    "div",
    { class: "yume-code-header" },
    make("span", { class: "yume-code-title" }, title),
    button,
  );
}

function listingOf(
  { id, source, language }: CodeBlock,
  { memory, abilities, need }: Context,
): Draft {
  const colour = abilities.colourOf?.(language.toLowerCase(), need);
  if (!memory.listings.get(id)?.takes(source, colour))
    memory.listings.set(id, new Listing(colour, memory.colouring));
  const lines = memory.listings.get(id)!.draftsOf(source);
  return make(
    "pre",
    SCROLLS,
    elementDraft("code", language ? { class: `language-${language}` } : {}, lines),
  );
}

/** As an image, a diagram can run no script, load nothing and style nothing else. */
function diagramOf(
  { id, source }: CodeBlock,
  { memory, abilities, need }: Context,
): Draft | undefined {
  const { draw } = abilities;
  if (!draw) return undefined;
  if (memory.diagrams.get(id)?.source !== source)
    memory.diagrams.set(id, { source, picture: new Resource(() => draw(source)) });
  const picture = need(memory.diagrams.get(id)!.picture);
  if (!picture) return undefined;
  const [width, height] = [picture.width, picture.height].map((size) => String(Math.ceil(size)));
  const image = make("img", { src: picture.url, alt: source, width, height });
  return make("div", { class: "yume-diagram", ...SCROLLS }, image);
}

export function dressCodeBlock(given: Draft, node: Nodes, context: Context): Draft {
  // The header shows the title, so the box that `docsMarkdown` puts around a fence is not needed.
  const isBox = node.type === "code" && given.name === "div" && "data-title" in given.attributes;
  const draft = isBox ? given.children[0] : given;
  const block = codeBlockOf(draft, node);
  const { id, source, language } = block;
  const { fences = {}, labels, memory, abilities } = context;
  const pending = isPending(given);
  const component = replacementOf(fences, language);
  if (component)
    return {
      ...make("div", {}),
      identity: `${id} ${language}`,
      component,
      props: { code: source, pending },
    };
  if (draft.component) return draft;
  const isPlain = isPlainCode(draft);
  if (language === "math" && context.readsMath && (abilities.typesetter || !isPlain))
    return formulaOf(draft, { id, tex: source, display: true, isPlain }, context);
  const diagram =
    language.toLowerCase() === "mermaid" &&
    !pending &&
    !lacksCloser(node) &&
    diagramOf(block, context);
  const title = block.title ?? (diagram ? labels.diagram : language || labels.plainText);
  memory.sources.set(id, source);
  const frame = make(
    "div",
    { class: "yume-code-block", dir: "ltr", ...pendingMarkOf(given) },
    headerOf(block, title, context),
    diagram || (isPlain ? listingOf(block, context) : draft),
  );
  return { ...frame, identity: id };
}
