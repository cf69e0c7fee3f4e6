import { parseFragment } from "parse5";

/** Reads HTML as a browser would: its elements in order, and its text with <br> as a line break. */
export function readHtml(html) {
  const elements = [];
  let text = "";
  const pending = [...parseFragment(html).childNodes].reverse();
  for (let node; (node = pending.pop());) {
    if (node.nodeName === "#text") {
      text += node.value;
      continue;
    }
    if (node.nodeName === "br") text += "\n";
    const attributes = Object.fromEntries((node.attrs ?? []).map((a) => [a.name, a.value]));
    elements.push({ name: node.nodeName, attributes });
    pending.push(...[...(node.childNodes ?? [])].reverse());
  }
  return { elements, text };
}
