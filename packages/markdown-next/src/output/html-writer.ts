import type { ExportType } from "../types";
import { asHTML, escapeHtml, print, printAttributes } from "./as-html";
import type { Attributes, Writer } from "./writer";

/** Whether an export type makes its parts as `asHTML` does, whatever its `postprocess`. */
export const writesHtml = <T>({ mapper, join, text }: ExportType<T, unknown>): boolean =>
  Object.is(mapper, asHTML.mapper) && Object.is(join, asHTML.join) && Object.is(text, asHTML.text);

/** Writes straight into one string. It alone can pass raw HTML on as it was written. */
export class HtmlWriter implements Writer<string> {
  private output = "";
  // To ask the output for its last character would flatten it each time.
  private atLineStart = true;

  open(tag: string, attributes?: Attributes): void {
    this.html(attributes ? `<${tag}${printAttributes(attributes)}>` : `<${tag}>`);
  }

  close(tag: string): void {
    this.html(`</${tag}>`);
  }

  leaf(tag: string, attributes?: Attributes): void {
    this.html(`<${tag}${attributes ? printAttributes(attributes) : ""} />`);
  }

  text(text: string): void {
    this.html(escapeHtml(text));
  }

  html(html: string): void {
    this.output += html;
    this.atLineStart = false;
  }

  exported(part: string): void {
    this.html(print(part));
  }

  endLine(): void {
    if (!this.atLineStart) this.output += "\n";
    this.atLineStart = true;
  }

  branch(): Writer<string> {
    return new HtmlWriter();
  }

  finish(): string {
    return this.output;
  }
}
