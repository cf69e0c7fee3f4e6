// Code stays where a host's highlighter looks for it: in a `code` node, or in a `pre` with its meta.

import type { YumeTag } from "@yume-dsl/markdown-next";
import { languageOf } from "@yume-dsl/render/internal";
import type { Code } from "mdast";
import type { ElementOutput, Output } from "./elements";
import { type AnyNode, ELEMENT } from "./nodes";

/** Highlighters agree on no escape for a quotation mark. */
function quoted(title: string): string {
  const mark = title.includes('"') && !title.includes("'") ? "'" : '"';
  return mark + title.replaceAll(mark, "”").replace(/\s+/g, " ") + mark;
}

/** The fence that a raw `code` tag stands for. */
function fenceOf(tag: YumeTag): Code & { title: string } {
  const [info = "", title = ""] = tag.children.slice(0, -1).map(({ value }) => value);
  const lang = languageOf(info);
  const meta = [title && `title=${quoted(title)}`, info.slice(lang.length).trim()]
    .filter(Boolean)
    .join(" ");
  const { value = "" } = tag.children.at(-1)!;
  return {
    type: "code",
    lang: lang || null,
    meta: meta || null,
    value,
    title,
    position: tag.position,
  };
}

/** Where no highlighter of the host's shows the title of a fence, our stylesheet does. */
export function withTitle(fence: Code, title: string | undefined): AnyNode {
  if (!title) return fence;
  const className = [...(fence.lang ? [`language-${fence.lang}`] : []), "yume-titled"];
  return Object.assign(fence, {
    data: { ...fence.data, hProperties: { className, dataTitle: title } },
  });
}

/** Gives a tag to the host as a fence. */
export function asFence(tag: YumeTag): AnyNode {
  const { title, ...fence } = fenceOf(tag);
  return withTitle({ ...fence, data: { origin: { node: tag } } as Code["data"] }, title);
}

const onlyElement = (outputs: Output[], tagName: string): ElementOutput | undefined =>
  outputs.length === 1 && outputs[0].type === "element" && outputs[0].tagName === tagName
    ? outputs[0]
    : undefined;

/** Puts the meta of a raw `code` tag where `remark-rehype` puts that of a fence. */
export function addMeta(output: Output[], tag: YumeTag): void {
  const code = onlyElement(onlyElement(output, "pre")?.children ?? [], "code");
  const { meta } = fenceOf(tag);
  if (code && meta) code.data = { meta };
}

/**
 * Gives the node of a fence whose elements are the usual ones, so that it can stay a `code` node.
 * @param showsTitle Whether to keep the element around it that has its title.
 */
export function keptFence(node: Code, output: Output[], showsTitle: boolean): AnyNode | undefined {
  const around = onlyElement(output, "div");
  const titled = around?.properties.dataTitle ? around : undefined;
  const pre = onlyElement(titled?.children ?? output, "pre");
  const code = pre && Object.keys(pre.properties).length === 0 && onlyElement(pre.children, "code");
  const isUsual =
    code && code.children.every((text) => text.type === "text" && text.value === `${node.value}\n`);
  if (!isUsual) return undefined;
  const fence = Object.assign(node, {
    data: { ...node.data, hProperties: { className: code.properties.className } },
  });
  if (!titled || !showsTitle) return fence;
  return {
    type: ELEMENT,
    children: [fence],
    data: { hName: "div", hProperties: titled.properties, isOutput: true },
  };
}
