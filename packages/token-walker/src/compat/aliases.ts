import { createSliceSession, replaceSliceText, toSliceEdit } from "../slice/session";

/** Another name for `toSliceEdit`. */
export const spanToIncrementalEdit = toSliceEdit;

/** Another name for `replaceSliceText`. */
export const applyTextEditBySpan = replaceSliceText;

/** Another name for `createSliceSession`. */
export const createIncrementalSliceSession = createSliceSession;
