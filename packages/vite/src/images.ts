// Vite gives an image its URL only in the module that imports it. Until then a mark holds its place.

import { randomUUID } from "node:crypto";
import { dirname, resolve } from "node:path";
import { unescape } from "node:querystring";
import type { Position } from "@yume-dsl/markdown-next";
import { splitUrl } from "@yume-dsl/render/internal";
import { checkedPath, type FileKind } from "@yume-dsl/render/internal/files";

const IMAGE_FILES: FileKind = {
  pattern: /\.(?:a?png|avif|bmp|gif|ico|jpe?g|svg|webp)$/i,
  refusal: "only images are bundled",
};

/** The relative images of one document. */
export class Images {
  /** By real path, each with its number. */
  readonly files = new Map<string, number>();
  readonly problems: { message: string; position: Position | undefined }[] = [];
  /** Those that were asked for and are not there. */
  readonly missing: string[] = [];
  /** No author can know it, and it is a relative URL that nothing escapes. */
  private readonly mark = `./${randomUUID()}-`;

  /** @param folder Holds all the images that may be bundled. */
  constructor(
    private readonly file: string,
    private readonly folder: string,
  ) {}

  /** Gives the mark for the URL of an image, and any other URL as it is. */
  markOf(url: string, position: Position | undefined): string {
    const [written, rest] = splitUrl(url);
    if (!IMAGE_FILES.pattern.test(written)) return url;
    const path = resolve(dirname(this.file), unescape(written));
    try {
      const real = checkedPath(path, this.folder, IMAGE_FILES);
      if (/[#?]/.test(real)) throw new Error("Vite cannot import a path that has # or ?");
      if (!this.files.has(real)) this.files.set(real, this.files.size);
      return `${this.mark}${this.files.get(real)}-${rest.replace(/^[^#]*/, "")}`;
    } catch (error) {
      this.missing.push(path);
      this.problems.push({
        message: `Cannot bundle ${JSON.stringify(url)}: ${(error as Error).message}.`,
        position,
      });
      return url;
    }
  }

  /** Cuts a text at its marks. Every second piece is the number of an image. */
  split(text: string): string[] {
    return text.split(new RegExp(`\\${this.mark}(\\d+)-`));
  }
}
