import picocolors from "picocolors";

/** Functions that paint text, or leave it as it is where colour is not wanted. */
export type Colors = ReturnType<typeof picocolors.createColors>;

/** Whether a stream is a terminal that understands escape sequences. */
export const isCapableTerminal = (stream: NodeJS.WriteStream): boolean =>
  stream.isTTY === true && process.env.TERM !== "dumb";

/** Whether text for a stream may have colour. An empty `NO_COLOR` counts as unset. */
export const wantsColor = (stream: NodeJS.WriteStream): boolean =>
  isCapableTerminal(stream) && !process.env.NO_COLOR;

/** The colours to use on a stream. */
export const colorsFor = (stream: NodeJS.WriteStream): Colors =>
  picocolors.createColors(wantsColor(stream));
