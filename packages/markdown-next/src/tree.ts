// What the grammar finds and the output reads. It records what was written, and no dialect's HTML.

/** A use of a plugin: `@[name:args]`, or a tag. Its name is known to have a plugin. */
export interface PluginUse {
  type: "plugin";
  name: string;
  /** `marker` is `@[name:args]` within a line, and `indented` the same with lines under it. */
  form: "marker" | "indented" | "inline" | "block" | "raw";
  args: string;
  /** The content as written. A body is without the line break at each of its ends. */
  source: string;
  /** Inline Markdown for `indented` and `inline`, and blocks for `block`. The others have none. */
  content: Inline[] | Block[] | null;
}

/** A string is plain text, with its escapes and character references undone. */
export type Inline =
  | string
  | { type: "softBreak" | "hardBreak" }
  | { type: "code"; text: string }
  | { type: "emphasis" | "strong" | "strike"; children: Inline[] }
  /** `url` is safe and percent-encoded. */
  | { type: "link" | "image"; url: string; title: string | undefined; children: Inline[] }
  /** One raw tag, comment, declaration or instruction. */
  | { type: "inlineHtml"; html: string }
  | { type: "ruby"; children: Inline[]; reading: string }
  /** An unescaped divider in the arguments of an inline tag, outside any other markup. */
  | { type: "divider"; text: string; offset: number }
  | PluginUse;

export type Alignment = "left" | "center" | "right" | undefined;

export interface ListItem {
  /** Whether its box is ticked, if it is a task. */
  checked: boolean | undefined;
  children: Block[];
}

export type Block =
  | { type: "paragraph"; children: Inline[] }
  | { type: "heading"; level: number; children: Inline[] }
  | { type: "rule" }
  /** Each line of `text` ends in a line feed. `language` is the first word of the info string. */
  | { type: "codeBlock"; language: string; text: string }
  /** Raw lines, without the last line feed. */
  | { type: "htmlBlock"; html: string }
  | { type: "quotation"; children: Block[] }
  /** `start` is undefined in a bullet list. */
  | { type: "list"; start: number | undefined; tight: boolean; items: ListItem[] }
  | { type: "table"; alignments: Alignment[]; head: Inline[][]; rows: Inline[][][] }
  | PluginUse;
