import {
  createSyntax,
  escapableIn,
  escapeRegex,
  escapeText,
  type SyntaxConfig,
  type TextPlace,
  unescapeRawBody,
} from "@yume-dsl/syntax";
import { isLineEnd } from "../strings";
import type { StructuralNode } from "../types/node";
import type { EscapingPrintOptions } from "../types/options";
import { type Escaper, printNodes } from "./nodes";

/** Throws if the end of `escaped` and the prefix after it would read as an escape. */
function checkSeam(escaped: string, place: TextPlace, syntax: SyntaxConfig): void {
  for (const token of escapableIn(place, syntax)) {
    const escape = syntax.escapeChar + token;
    const at = (escaped + syntax.tagPrefix).indexOf(escape, escaped.length - escape.length + 1);
    if (at >= 0 && at < escaped.length) {
      throw new RangeError(
        `Cannot print a tag straight after "${escaped.slice(-20)}": put a space between.`,
      );
    }
  }
}

/**
 * `escapeText` also escapes closers in arguments, and the tree would keep those escapes as text.
 * Only one that ends a line inside a block needs it.
 */
function argumentsEscaper(syntax: SyntaxConfig): (text: string, isInBlock: boolean) => string {
  const tokens = escapableIn("args", syntax).map(escapeRegex).join("|");
  const closer = `${escapeRegex(syntax.blockClose)}(?=[^\\S\\n]*\\n)`;
  const [outside, inside] = [tokens, `${closer}|${tokens}`].map((each) => new RegExp(each, "g"));
  return (text, isInBlock) =>
    text.replace(isInBlock ? inside : outside, (token) => syntax.escapeChar + token);
}

function createEscaper(syntax: SyntaxConfig): Escaper {
  const escapeArguments = argumentsEscaper(syntax);
  let previous = "";
  let followsCloser = false;
  let openBlocks = 0;
  return (given, place, delimiter, isHead) => {
    // The content of a raw node keeps its escapes, so those that it has must not be doubled.
    let text = place === "raw" ? unescapeRawBody(given, syntax) : given;
    // A closer needs a line of its own. With the prefix `%%`, an opener and a `%` are an end tag.
    const followsOpener = previous === syntax.rawOpen || previous === syntax.blockOpen;
    const wouldJoin = followsCloser
      ? !isLineEnd(text + delimiter, 0)
      : followsOpener && (previous + text + delimiter).startsWith(syntax.endTag);
    if (wouldJoin) text = `\n${text}`;
    followsCloser = (place === "raw" || place === "block") && !isHead;
    if (followsCloser && !text.endsWith("\n")) text += "\n";
    const escaped =
      place === "args" ? escapeArguments(text, openBlocks > 0) : escapeText(text, place, syntax);
    if (isHead) checkSeam(escaped, place, syntax);
    if (delimiter === syntax.blockOpen) openBlocks++;
    else if (followsCloser && place === "block") openBlocks--;
    previous = delimiter;
    return escaped;
  };
}

/**
 * Turns a tree back into source text. For any string `s`,
 * `printStructural(parseStructural(s)) === s`.
 */
export function printStructural(nodes: StructuralNode[], options?: EscapingPrintOptions): string {
  const syntax = createSyntax(options?.syntax);
  return printNodes(nodes, syntax, options?.escape ? createEscaper(syntax) : undefined);
}
