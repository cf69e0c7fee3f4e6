import chat from "../../samples/chat.md?raw";
import errors from "../../samples/errors.md?raw";
import japanese from "../../samples/japanese.yume?raw";
import markdownIt from "../../samples/markdown-it.md?raw";
import markdown from "../../samples/markdown.md?raw";
import tour from "../../samples/tour.yume?raw";
import { DEFAULT_SETTINGS, type PlaygroundDocument, type Settings } from "./document";

export interface Sample {
  name: string;
  source: string;
  settings: Partial<Settings>;
}

const term = { name: "term", isBlock: false, html: '<abbr title="{title}">{children}</abbr>' };

export const samples: Sample[] = [
  { name: "A documentation page", source: markdown, settings: { ownTags: [term] } },
  { name: "A chat answer", source: chat, settings: { mode: "chat" } },
  { name: "Errors and fixes", source: errors, settings: {} },
  { name: "Tags alone", source: tour, settings: { mode: "tags", docs: false } },
  { name: "日本語とルビ", source: japanese, settings: { mode: "tags", docs: false } },
  { name: "With markdown-it", source: markdownIt, settings: { mode: "markdown-it", docs: false } },
];

/** The sample's text with another prefix. No sample has a formula between the default ones. */
export const textOf = ({ source }: Sample, prefix: string): string =>
  source.split(/\r?\n/).join("\n").split(DEFAULT_SETTINGS.prefix).join(prefix);

export const documentOf = (sample: Sample): PlaygroundDocument => ({
  text: textOf(sample, DEFAULT_SETTINGS.prefix),
  ...DEFAULT_SETTINGS,
  ...sample.settings,
});

/** The sample that a document is, if nobody has edited its text. */
export const sampleOf = ({ text, prefix }: PlaygroundDocument): Sample | undefined =>
  samples.find((sample) => textOf(sample, prefix) === text);
