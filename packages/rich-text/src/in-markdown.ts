// Facts about tags in Markdown on which packages must agree, and which users do not need.

/** Stands in for code. It is no delimiter, name character or white space in any likely syntax. */
export const FILLER = "\uFFFC";

/** A shorter name that is not registered is taken for that of a function in a formula. */
export const SHORTEST_UNKNOWN_NAME = 4;

/** A long list of blocks is passed over in runs of this length. Each but the first may be a group. */
export const RUN_LENGTH = 32;
