import { createSliceSession, replaceSliceText, toSliceEdit } from "../slice/session";

/** An alias of `toSliceEdit`. */
export const spanToIncrementalEdit = toSliceEdit;

/** An alias of `replaceSliceText`. */
export const applyTextEditBySpan = replaceSliceText;

/** An alias of `createSliceSession`. */
export const createIncrementalSliceSession = createSliceSession;
