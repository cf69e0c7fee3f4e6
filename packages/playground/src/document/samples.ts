import japanese from "../../samples/japanese.yume?raw";
import markdownIt from "../../samples/markdown-it.md?raw";
import markdown from "../../samples/markdown.md?raw";
import mistakes from "../../samples/mistakes.yume?raw";
import tour from "../../samples/tour.yume?raw";
import { DEFAULT_SETTINGS, type Mode, type PlaygroundDocument } from "./document";

export interface Sample {
  name: string;
  mode: Mode;
  source: string;
}

export const samples: Sample[] = [
  { name: "A tour of the tags", mode: "tags", source: tour },
  { name: "日本語とルビ", mode: "tags", source: japanese },
  { name: "Mistakes and fixes", mode: "tags", source: mistakes },
  { name: "With markdown-it", mode: "markdown-it", source: markdownIt },
  { name: "With Parsimmon", mode: "markdown", source: markdown },
];

/** The sample as it is written with `prefix`. */
export const textOf = ({ source }: Sample, prefix: string): string =>
  source.split(/\r?\n/).join("\n").split(DEFAULT_SETTINGS.prefix).join(prefix);

/** The sample that a document is, if nobody has edited it. */
export const sampleOf = ({ text, prefix }: PlaygroundDocument): Sample | undefined =>
  samples.find((sample) => textOf(sample, prefix) === text);
