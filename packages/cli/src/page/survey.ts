import { type Attributes, WordsWriter, type Writer } from "@yume-dsl/rich-text/elements";
import type { Parsed } from "../render/readers";
import { fenceLanguage } from "./code";

/** What a page must know before it is written. */
export interface Survey {
  /** The words of the first heading that has any. */
  heading: string;
  languages: Set<string>;
  hasFormula: boolean;
}

class FirstHeading implements Writer {
  words = "";
  private heading: WordsWriter | undefined = undefined;
  private isInReference = false;

  open(name: string, attributes: Attributes = {}): void {
    if (this.heading) {
      this.isInReference ||= "data-footnote-ref" in attributes;
      this.heading.open(name);
    } else if (this.words === "" && /^h[1-6]$/.test(name) && attributes.class !== "sr-only") {
      this.heading = new WordsWriter();
    }
  }

  close(name: string): void {
    if (!this.heading) return;
    this.isInReference = false;
    if (!/^h[1-6]$/.test(name)) return this.heading.close(name);
    this.words = this.heading.words.replace(/\s+/g, " ").trim();
    this.heading = undefined;
  }

  leaf(name: string, attributes?: Attributes): void {
    this.heading?.leaf(name, attributes);
  }

  text(text: string): void {
    if (!this.isInReference) this.heading?.text(text);
  }

  /** Only a writer that takes markup is asked about code and formulae. */
  html(): void {}
}

export function survey(document: Parsed): Survey {
  const writer = new FirstHeading();
  const languages = new Set<string>();
  let hasFormula = false;
  document.write(writer, {
    fenceLanguage,
    highlight: (_, language) => void (language && languages.add(language)),
    typeset: () => void (hasFormula = true),
  });
  return { heading: writer.words, languages, hasFormula };
}
