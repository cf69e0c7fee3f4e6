// The rules of the language in their slowest and plainest form: a recursive reader that goes back
// after every broken opener. It knows the default syntax, accepts every tag, and has no shorthand.

const HEAD = /\$\$([A-Za-z_][\w-]*)\(/y;
const ESCAPES = {
  root: /\\(\)\$\$|[()])/y,
  block: /\\(\*end\$\$|\)\$\$|[()])/y,
  args: /\\(\)\$\$|\)[%*]|[()|\\])/y,
};

export function modelNodes(source) {
  const match = (pattern, at) => ((pattern.lastIndex = at), pattern.exec(source));
  const endsLine = (at) => match(/\r?\n|$/y, at) !== null;
  const closes = (closer, at, bodyStart) =>
    source.startsWith(closer, at) &&
    endsLine(at + closer.length) &&
    source[at - 1] !== "\\" &&
    (source[at - 1] === "\n" || (at > bodyStart && !source.slice(bodyStart, at).includes("\n")));

  /** Reads until `stop` says so. Gives no `end` if the text or the open block ends first. */
  function readNodes(at, place, bodyStart, stop) {
    const nodes = [];
    while (at < source.length) {
      const escape = match(ESCAPES[place], at);
      const head = match(HEAD, at);
      let read = { node: { type: "text", value: source[at] }, end: at + 1 };
      if (escape) read = { node: { type: "escape", raw: escape[0] }, end: at + escape[0].length };
      else if (bodyStart !== undefined && closes("*end$$", at, bodyStart)) {
        return place === "block" ? { nodes, end: at } : { nodes };
      } else if (stop?.(at)) return { nodes, end: at };
      else if (place === "args" && source[at] === "|") read.node = { type: "separator" };
      else if (head) read = readTag(at, head, bodyStart);
      nodes.push(read.node);
      at = read.end;
    }
    return { nodes };
  }

  const known = new Map();
  function readTag(start, head, outerBodyStart) {
    const key = `${start} ${outerBodyStart}`;
    if (!known.has(key)) known.set(key, readNewTag(start, head, outerBodyStart));
    return known.get(key);
  }

  function readNewTag(start, [head, tag], outerBodyStart) {
    const textUntil = (end) => ({ node: { type: "text", value: source.slice(start, end) }, end });
    let brackets = 0;
    const { nodes: args, end } = readNodes(start + head.length, "args", outerBodyStart, (at) => {
      if (source[at] === "(") brackets++;
      if (source[at] !== ")") return false;
      if (source.startsWith(")$$", at)) return true;
      if (match(/\)[%*]/y, at) && (brackets === 0 || endsLine(at + 2))) return true;
      brackets = Math.max(0, brackets - 1);
      return false;
    });
    if (end === undefined) return textUntil(start + head.length);
    if (source[end + 1] === "$")
      return { node: { type: "inline", tag, children: args }, end: end + 3 };

    const bodyStart = end + 2;
    if (source[end + 1] === "*") {
      const body = readNodes(bodyStart, "block", bodyStart);
      if (body.end === undefined) return textUntil(bodyStart);
      return { node: { type: "block", tag, args, children: body.nodes }, end: body.end + 6 };
    }
    for (let at = bodyStart; at < source.length; at++) {
      if (!closes("%end$$", at, bodyStart)) continue;
      return {
        node: { type: "raw", tag, args, content: source.slice(bodyStart, at) },
        end: at + 6,
      };
    }
    return textUntil(bodyStart);
  }

  return readNodes(0, "root").nodes;
}
