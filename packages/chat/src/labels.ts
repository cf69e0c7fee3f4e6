/** Every word that an answer shows of its own. */
export interface Labels {
  /** The button of a code block. */
  copy: string;
  /** The same button for two seconds after a click. */
  copied: string;
  /** The title of a code block that names no language. */
  plainText: string;
  /** The title of a diagram. */
  diagram: string;
  /** The title of reasoning while it arrives. */
  thinking: string;
  /** The title of reasoning that has ended. */
  reasoning: string;
  /** The heading of the footnotes, for screen readers. */
  footnotes: string;
  /** Names the link back from a footnote, for screen readers. Its number follows. */
  backToReference: string;
  /** Names the checked box of a task, for screen readers. */
  done: string;
  /** Names the empty box of a task, for screen readers. */
  toDo: string;
  /** The title of a `[!NOTE]` alert that has none of its own. */
  note: string;
  /** The same for `[!TIP]`. */
  tip: string;
  /** The same for `[!IMPORTANT]`. */
  important: string;
  /** The same for `[!WARNING]`. */
  warning: string;
  /** The same for `[!CAUTION]`. */
  caution: string;
}

/** The labels in English. */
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
