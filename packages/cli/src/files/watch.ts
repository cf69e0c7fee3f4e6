import { statSync } from "node:fs";

const POLL_MILLISECONDS = 400;

function stampOf(path: string): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : "";
  } catch (error) {
    return String(error);
  }
}

/**
 * Tells when one of a few files changes, appears or goes, and then forgets them all. It polls: not
 * every editor reports changes, and most of the paths are of files that are not there.
 */
export class Watch {
  private readonly stamps = new Map<string, string>();
  private readonly timer = setInterval(() => this.poll(), POLL_MILLISECONDS).unref();

  constructor(private readonly onChange: () => void) {}

  add(path: string): void {
    if (!this.stamps.has(path)) this.stamps.set(path, stampOf(path));
  }

  poll(): void {
    if ([...this.stamps].every(([path, stamp]) => stampOf(path) === stamp)) return;
    this.stamps.clear();
    this.onChange();
  }

  stop(): void {
    clearInterval(this.timer);
  }
}
