import type { ParseError } from "@yume-dsl/rich-text";
import { printableLine } from "../printable";

const MAX_SHOWN = 100;
const MAX_LENGTH = 160;
const PLACE_IN_MESSAGE = /^\(L\d+:C\d+\) /;

/** Gathers the parse errors of one document, for standard error. */
export class Warnings {
  private readonly shown: ParseError[] = [];
  private count = 0;

  constructor(private readonly name: string) {}

  readonly add = (error: ParseError): void => {
    if (++this.count <= MAX_SHOWN) this.shown.push(error);
  };

  /** One line for each, in the document's order; empty if there are none. */
  format(): string {
    const lines = this.shown
      .sort((a, b) => a.line - b.line || a.column - b.column)
      .map(({ line, column, message }) => {
        const text = message.replace(PLACE_IN_MESSAGE, "").trimEnd();
        const short = text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}...` : text;
        return `${this.name}:${line}:${column}: warning: ${short}`;
      });
    if (this.count > MAX_SHOWN) {
      lines.push(`${this.name}: warning: ${this.count - MAX_SHOWN} more; see them with yume lint`);
    }
    return lines.map((line) => `${printableLine(line)}\n`).join("");
  }
}
