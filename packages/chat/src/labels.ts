/** All the text that an answer adds to the model's own text, such as titles and button labels. */
export interface Labels {
  /** The label of the copy button of a code block. Default: `"Copy"`. */
  copy: string;
  /** The label of the copy button for two seconds after a click. Default: `"Copied"`. */
  copied: string;
  /** The title of a code block that has no language. Default: `"Text"`. */
  plainText: string;
  /** The title of a diagram. Default: `"Diagram"`. */
  diagram: string;
  /** The title of the model's reasoning while it is streaming. Default: `"Thinking…"`. */
  thinking: string;
  /** The title of the model's reasoning after it has ended. Default: `"Reasoning"`. */
  reasoning: string;
  /** The heading of the footnotes, for screen readers. Default: `"Footnotes"`. */
  footnotes: string;
  /**
   * The label of the link from a footnote back to its reference, for screen readers. The number of
   * the reference is added after the label. Default: `"Back to reference"`.
   */
  backToReference: string;
  /** The label of a task's checked box, for screen readers. Default: `"Done"`. */
  done: string;
  /** The label of a task's unchecked box, for screen readers. Default: `"To do"`. */
  toDo: string;
  /** The title of a `[!NOTE]` alert that has no title of its own. Default: `"Note"`. */
  note: string;
  /** The title of a `[!TIP]` alert that has no title of its own. Default: `"Tip"`. */
  tip: string;
  /** The title of an `[!IMPORTANT]` alert that has no title of its own. Default: `"Important"`. */
  important: string;
  /** The title of a `[!WARNING]` alert that has no title of its own. Default: `"Warning"`. */
  warning: string;
  /** The title of a `[!CAUTION]` alert that has no title of its own. Default: `"Caution"`. */
  caution: string;
}

/** The default labels, which are in English. */
export const defaultLabels: Readonly<Labels> = {
  copy: "Copy",
  copied: "Copied",
  plainText: "Text",
  diagram: "Diagram",
  thinking: "Thinking…",
  reasoning: "Reasoning",
  footnotes: "Footnotes",
  backToReference: "Back to reference",
  done: "Done",
  toDo: "To do",
  note: "Note",
  tip: "Tip",
  important: "Important",
  warning: "Warning",
  caution: "Caution",
};
