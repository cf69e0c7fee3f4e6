// Each peer as its own documentation has it read a stream, with GitHub's Markdown and formulae on.

import { createIncremarkParser } from "@incremark/core";
import { createTreeStream, type Root } from "@yume-dsl/markdown-next";
import { createParse } from "comark";
import comarkMath from "comark/plugins/math";
import type { Nodes } from "mdast";
import remarkGfm from "remark-gfm";
import remarkMath from "remark-math";
import remarkParse from "remark-parse";
import remend from "remend";
import { parseMarkdownIntoBlocks } from "streamdown";
import * as smd from "streaming-markdown";
import { unified } from "unified";
import { OPTIONS, visibleTextOf } from "./frames";

/** Each call gives a function for the visible text of its frame, which is called only for flashes. */
export interface Stream {
  push(chunk: string): (() => string) | Promise<() => string>;
  end(): (() => string) | Promise<() => string>;
}

const textOfMdast = (node: Nodes): string =>
  "children" in node ? node.children.map(textOfMdast).join("") : "value" in node ? node.value : "";

const textOfComark = (node: unknown): string =>
  Array.isArray(node) ? node.slice(2).map(textOfComark).join("") : String(node);

export function ours(): Stream {
  const stream = createTreeStream(OPTIONS);
  const frame = (root: Root) => (): string => visibleTextOf(root);
  return { push: (chunk) => frame(stream.push(chunk)), end: () => frame(stream.end()) };
}

const remark = unified().use(remarkParse).use(remarkGfm).use(remarkMath).freeze();

/** It repairs the text, cuts it into blocks, and parses those that differ from last time. */
function streamdown(): Stream {
  let text = "";
  let blocks: { source: string; tree: Root }[] = [];
  const read = (whole: string): (() => string) => {
    const now = parseMarkdownIntoBlocks(whole).map((source, index) =>
      blocks[index]?.source === source ? blocks[index] : { source, tree: remark.parse(source) },
    );
    blocks = now;
    return () => now.map(({ tree }) => textOfMdast(tree)).join("");
  };
  return { push: (chunk) => read(remend((text += chunk))), end: () => read(text) };
}

function comark(): Stream {
  const parse = createParse({ plugins: [comarkMath()] });
  let text = "";
  let last: unknown[] = [];
  const read = async (streaming: boolean): Promise<() => string> => {
    // It throws for some frames with formulae. A page would then keep what it had.
    const { nodes } = await parse(text, { streaming }).catch(() => ({ nodes: last }));
    last = nodes;
    return () => nodes.map(textOfComark).join("");
  };
  return { push: (chunk) => ((text += chunk), read(true)), end: () => read(false) };
}

function incremark(): Stream {
  const parser = createIncremarkParser({ gfm: true, math: true });
  const frame =
    ({ ast }: { ast: Root }) =>
    (): string =>
      textOfMdast(ast);
  return { push: (chunk) => frame(parser.append(chunk)), end: () => frame(parser.finalize()) };
}

/** It gives no tree, only calls that add to a page. */
function streamingMarkdown(): Stream {
  let text = "";
  const ignore = (): void => {};
  const parser = smd.parser({
    data: undefined,
    add_token: ignore,
    end_token: ignore,
    set_attr: ignore,
    add_text: (_, added) => void (text += added),
  });
  const frame = (): string => text;
  return {
    push: (chunk) => (smd.parser_write(parser, chunk), frame),
    end: () => (smd.parser_end(parser), frame),
  };
}

export const PEERS: Record<string, () => Stream> = {
  "Streamdown's parser": streamdown,
  Comark: comark,
  Incremark: incremark,
  "streaming-markdown, no tree": streamingMarkdown,
};
