import { writeMessage } from "../output";
import { isCapableTerminal } from "../terminal";

const QUIET_START_MS = 500;
const REFRESH_MS = 100;
const ERASE_LINE = "\r\u001b[K";

/** A count of files on standard error, shown only on a terminal and once a run proves long. */
export class Progress {
  private due = isCapableTerminal(process.stderr) ? performance.now() + QUIET_START_MS : Infinity;
  private isShown = false;

  constructor(private readonly total: number) {}

  /** Says that work on the file with this number, counted from 1, begins. */
  async show(current: number): Promise<void> {
    if (performance.now() < this.due) return;
    this.due = performance.now() + REFRESH_MS;
    this.isShown = true;
    await writeMessage(`${ERASE_LINE}Linting ${current}/${this.total}`);
  }

  /** Makes room for other output. */
  async hide(): Promise<void> {
    if (!this.isShown) return;
    this.isShown = false;
    await writeMessage(ERASE_LINE);
  }
}
