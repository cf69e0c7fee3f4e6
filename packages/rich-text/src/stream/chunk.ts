/** Throws a `TypeError` that says what a stream was given in place of a string. */
export function checkChunk(chunk: unknown): void {
  if (typeof chunk === "string") return;
  const type = chunk === null ? "null" : typeof chunk;
  const hint = ArrayBuffer.isView(chunk) ? "bytes: decode them first" : type;
  throw new TypeError(`A chunk must be a string, but got ${hint}.`);
}
