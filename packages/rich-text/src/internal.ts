// Helpers that our other packages share. They are not for users, and any release may change them.

export { AS_SOURCE } from "./build/as-source";
export { sharedByCopies } from "./copies";
export { describeConstraints, type TypedValue } from "./elements/attributes";
export * from "./elements/binding";
export { isSlotName, paramsIn } from "./elements/params";
export { finderOf } from "./finder";
export { FILLER, RUN_LENGTH, SHORTEST_UNKNOWN_NAME } from "./in-markdown";
export { isRecord } from "./records";
export { firstPassing, lastUpTo } from "./sorted";
export { checkChunk } from "./stream/chunk";
export { detach, hasAt, withoutLoneCr } from "./strings";
