import { defineExtension } from "../core/extension";
import { codeInfoOf, writeCodeBlock } from "../core/output/code";
import type { NodeOf, NodeType } from "../core/output/output";

const code: NodeType = {
  writeBlock(node: NodeOf<"code">, output) {
    const { title } = codeInfoOf(node);
    if (!title) return false;
    output.writer.open("div", { class: "yume-code", "data-title": title });
    writeCodeBlock(node, output);
    output.writer.close("div");
  },
};

/** Shows the title of a fence, as that of a raw `code` tag is shown. */
export const fenceTitles = defineExtension({ name: "fenceTitles", nodes: { code } });
