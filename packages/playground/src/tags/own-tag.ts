// A link may come from anyone, so a tag of the visitor's is an HTML template and not code. The template
// passes through the renderer's safe HTML, and the renderer checks each URL once it is filled in.

import {
  defineTag,
  type Description,
  element,
  type TagDefinition,
  type TagUse,
} from "@yume-dsl/render";
import { createMarkdownRenderer } from "@yume-dsl/render/markdown";
import { type Attributes, TreeWriter } from "@yume-dsl/rich-text/elements";
import type { OwnTag } from "../document/document";

export interface TemplateElement {
  name: string;
  attributes: Attributes;
  children: TemplateNode[];
}

export type TemplateNode = TemplateElement | string;

export interface Template {
  nodes: TemplateNode[];
  params: string[];
}

/** Every use of the tag copies its template and its params, so these bound the output of a link. */
const MAX_LENGTH = 500;
const MAX_ELEMENTS = 12;
const MAX_PLACEHOLDERS = 8;

export const CHILDREN = "children";
const PLACEHOLDER = /\{([a-z]\w*)\}/gi;

/** The odd parts are the names of placeholders. */
export const partsOf = (text: string): string[] => text.split(PLACEHOLDER);

const safeHtml = createMarkdownRenderer({ html: "safe" });

function parseNodes(html: string): TemplateNode[] {
  const writer = new TreeWriter<TemplateNode>(
    (text) => text,
    (name, attributes = {}, children) => ({ name, attributes, children: children ?? [] }),
  );
  // On one line inside a block of HTML, nothing is Markdown.
  safeHtml.write(`<div>${html.trim().replace(/\s+/g, " ")}</div>`, writer);
  const [wrapper, ...outside] = writer.finish();
  return [...(wrapper as TemplateElement).children, ...outside];
}

const flatten = (nodes: TemplateNode[]): TemplateNode[] =>
  nodes.flatMap((node) => (typeof node === "string" ? node : [node, ...flatten(node.children)]));

const placeholdersIn = (text: string | true): string[] => String(text).match(PLACEHOLDER) ?? [];

/** Throws an error whose message is for the visitor. */
export function parseTemplate(html: string): Template {
  if (html.length > MAX_LENGTH)
    throw new Error(`The HTML can have at most ${MAX_LENGTH} characters.`);
  const nodes = parseNodes(html);
  const all = flatten(nodes);
  const elements = all.filter((node) => typeof node !== "string");
  const refused = all.find((node) => typeof node === "string" && /<[a-z]/i.test(node));
  if (refused) throw new Error("The HTML has an element that is unfinished, or is not safe HTML.");
  if (elements.length > MAX_ELEMENTS)
    throw new Error(`The HTML can have at most ${MAX_ELEMENTS} elements.`);
  for (const [name, value] of elements.flatMap(({ attributes }) => Object.entries(attributes))) {
    const placeholders = placeholdersIn(value);
    if (name === "style" && placeholders.length > 0)
      throw new Error("A style cannot contain a param.");
    if (placeholders.includes(`{${CHILDREN}}`))
      throw new Error(`An attribute cannot contain {${CHILDREN}}.`);
  }
  // An entity may spell a brace, so the count is that of the parsed nodes.
  const names = all
    .flatMap((node) => (typeof node === "string" ? node : Object.values(node.attributes)))
    .flatMap(placeholdersIn)
    .map((placeholder) => placeholder.slice(1, -1));
  if (names.length > MAX_PLACEHOLDERS)
    throw new Error(`The HTML can have at most ${MAX_PLACEHOLDERS} placeholders.`);
  const params = names.filter((name) => name !== CHILDREN);
  if (names.length - params.length > 1)
    throw new Error(`The HTML can contain {${CHILDREN}} only once.`);
  return { nodes, params: [...new Set(params)] };
}

function describe(node: TemplateNode, use: TagUse): Description {
  const fill = (text: string): Description[] =>
    partsOf(text).map((part, index) =>
      index % 2 === 0 ? part : part === CHILDREN ? use.children : use.params[part],
    );
  if (typeof node === "string") return fill(node);
  const attributes = Object.entries(node.attributes).map(([name, value]) => [
    name,
    value === true || fill(value).join(""),
  ]);
  const children = node.children.map((child) => describe(child, use));
  return element(node.name, Object.fromEntries(attributes), ...children);
}

/** Throws an error whose message is for the visitor. */
export function defineOwnTag({ name, isBlock, html }: OwnTag): TagDefinition {
  if (!/^[a-z][a-z\d-]*$/i.test(name))
    throw new Error(
      "The name must begin with a letter, and contain only letters, digits and hyphens.",
    );
  if (name === "text") throw new Error("The name “text” is the type of the tokens of plain text.");
  const { nodes, params } = parseTemplate(html);
  return defineTag({
    description: "A tag of your own.",
    forms: [isBlock ? "block" : "inline"],
    params,
    render: (use) => nodes.map((node) => describe(node, use)),
  });
}

/** The tags that are valid. The Tags pane says what is wrong with the others. */
export function definitionsOf(ownTags: OwnTag[]): Record<string, TagDefinition> {
  const entries = ownTags.flatMap((tag) => {
    try {
      return [[tag.name, defineOwnTag(tag)]];
    } catch {
      return [];
    }
  });
  return Object.fromEntries(entries);
}
