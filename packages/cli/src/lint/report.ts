import type { Format } from "../formats/format";
import { FORMATS, type FormatName } from "../formats/index";
import { writeError, writeInChunks, writeMessage, writeOutput } from "../output";
import { colorsFor } from "../terminal";
import { type FileResult, Totals } from "./result";

/** Writes each file's result as it comes, so that a run holds one file at a time. */
export class Report {
  readonly totals = new Totals();
  private readonly format: Format;
  private readonly write: (text: string) => Promise<void>;
  private readonly printsErrors: boolean;
  /** A wrong config fails every file under it in the same words. */
  private readonly printedErrors = new Set<string>();

  constructor(formatName: FormatName, toStandardError: boolean) {
    this.format = FORMATS[formatName](colorsFor(toStandardError ? process.stderr : process.stdout));
    this.write = toStandardError ? writeMessage : writeOutput;
    // A plain line in the middle of JSON would spoil it.
    this.printsErrors = !toStandardError || !this.format.isOneDocument;
  }

  async begin(): Promise<void> {
    await writeInChunks([this.format.head], this.write);
  }

  async add(result: FileResult): Promise<void> {
    this.totals.add(result);
    if (hasNews(result)) await writeInChunks(this.format.file(result), this.write);
    for (const failure of result.failures) await this.printError(failure);
  }

  async end(): Promise<void> {
    await writeInChunks([this.format.tail(this.totals)], this.write);
  }

  /** Tells the user on standard error, whatever the format. */
  async printError(message: string): Promise<void> {
    if (!this.printsErrors || this.printedErrors.has(message)) return;
    this.printedErrors.add(message);
    await writeError(message);
  }
}

/** Whether a report has anything to say about a file. */
export const hasNews = ({ diagnostics, failures }: FileResult): boolean =>
  diagnostics.length + failures.length > 0;
