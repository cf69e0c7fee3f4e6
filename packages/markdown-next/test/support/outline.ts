import { parseFragment } from "parse5";

function addText(outline, text) {
  if (typeof outline.at(-1) === "string") outline.push(outline.pop() + text);
  else if (text) outline.push(text);
}

/** The starts, texts and ends that a browser finds in HTML, as a flat list. */
export function outlineOfHtml(html) {
  const outline = [];
  const visit = (node) => {
    if (node.nodeName === "#text") return addText(outline, node.value);
    if (!node.tagName) return;
    const attributes = Object.fromEntries(node.attrs.map(({ name, value }) => [name, value]));
    // A browser puts in a `tbody` where none is written.
    const isWritten = node.tagName !== "tbody" || node.sourceCodeLocation;
    if (isWritten) outline.push({ start: node.tagName, attributes });
    node.childNodes.forEach(visit);
    if (isWritten) outline.push({ end: node.tagName });
  };
  parseFragment(html, { sourceCodeLocationInfo: true }).childNodes.forEach(visit);
  return outline;
}

/** The same list for the result of `asAST`. */
export function outlineOfTree(nodes) {
  const outline = [];
  const visit = (node) => {
    if (typeof node === "string") return addText(outline, node);
    const [tag, attributes, children] = node;
    outline.push({ start: tag, attributes: attributes ?? {} });
    (typeof children === "string" ? [children] : (children ?? [])).forEach(visit);
    outline.push({ end: tag });
  };
  nodes.forEach(visit);
  return outline;
}
