export const text = (value) => ({ type: "text", value, id: "text" });
export const tag = (type, value, more = {}) => ({ type, value, id: type, ...more });

/** `depth` tags inside each other, each with an "a" before its child and a "b" after it. */
export function nested(depth, innermost = text("!")) {
  let token = innermost;
  for (let level = 0; level < depth; level++) token = tag("box", [text("a"), token, text("b")]);
  return token;
}
