// Facts about tags in Markdown on which packages must agree that do not import one another.

/** Stands in for code. It is no delimiter, name character or white space in any likely syntax. */
export const FILLER = "\uFFFC";

/** A shorter name that is not registered is taken for that of a function in a formula. */
export const SHORTEST_UNKNOWN_NAME = 4;
