import { type Attributes, isBlockElement, type Writer } from "./writer";

const isReading = (name: string): boolean => name === "rt" || name === "rp";

/**
 * A `Writer` that collects the plain text of elements in `words`, for use in a title or an id. For
 * ruby, it collects only the base text.
 */
export class WordsWriter implements Writer {
  words = "";
  private openReadings = 0;
  private isBetweenBlocks = false;

  /** @param showsImages Whether to include the `alt` text of images. Default: `true`. */
  constructor(private readonly showsImages = true) {}

  open(name: string): void {
    if (isReading(name)) this.openReadings++;
    this.isBetweenBlocks ||= isBlockElement(name);
  }

  close(name: string): void {
    if (isReading(name)) this.openReadings--;
    this.isBetweenBlocks ||= isBlockElement(name);
  }

  leaf(name: string, { alt }: Attributes = {}): void {
    if (name === "br") this.text("\n");
    else if (this.showsImages && typeof alt === "string") this.text(alt);
  }

  text(text: string): void {
    if (this.openReadings > 0 || text === "") return;
    this.words += this.isBetweenBlocks && this.words !== "" ? ` ${text}` : text;
    this.isBetweenBlocks = false;
  }
}
