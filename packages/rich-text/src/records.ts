/** Whether a value is an object whose fields can be read as options. The entries of a `Map` cannot. */
export const isRecord = (value: unknown): boolean =>
  typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Map);
