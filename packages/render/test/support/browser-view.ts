import { parseFragment } from "parse5";

const BLOCK =
  /^(?:p|div|h[1-6r]|[uo]l|li|pre|blockquote|section|details|summary|table|t[rhd]|thead|tbody|br)$/;

/**
 * HTML as a browser has it: the order of attributes, the spelling of entities and void elements, white
 * space beside a block or `br`, and a code block's last line break do not count.
 */
export function asBrowserSees(html) {
  const childrenOf = (parent, inPre) => {
    const nodes = parent.childNodes.filter(({ nodeName }) => nodeName !== "#comment");
    const isEdge = (node) =>
      node ? BLOCK.test(node.nodeName) : !parent.tagName || BLOCK.test(parent.tagName);
    return nodes.flatMap((node, index) => {
      if (node.tagName) {
        const attributes = Object.fromEntries(node.attrs.map(({ name, value }) => [name, value]));
        return [[node.tagName, attributes, childrenOf(node, inPre || node.tagName === "pre")]];
      }
      let text = node.value;
      if (inPre) return (index + 1 === nodes.length ? text.replace(/\n$/, "") : text) || [];
      if (isEdge(nodes[index - 1])) text = text.trimStart();
      if (isEdge(nodes[index + 1])) text = text.trimEnd();
      return text || [];
    });
  };
  return childrenOf(parseFragment(html), false);
}
