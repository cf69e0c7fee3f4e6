export const withoutIds = (tokens) =>
  JSON.parse(JSON.stringify(tokens, (key, value) => (key === "id" ? undefined : value)));

/** Joins neighbouring text nodes, at any depth. */
export function joinText(nodes) {
  const joined = [];
  for (const original of nodes) {
    const node = { ...original };
    for (const field of ["args", "children"]) if (node[field]) node[field] = joinText(node[field]);
    const last = joined.at(-1);
    if (node.type === "text" && last?.type === "text") {
      last.value += node.value;
      if (last.position) last.position = { start: last.position.start, end: node.position.end };
    } else {
      joined.push(node);
    }
  }
  return joined;
}
