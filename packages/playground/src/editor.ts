import { autocompletion } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { foldGutter } from "@codemirror/language";
import { Annotation, Compartment, EditorState, type Extension } from "@codemirror/state";
import {
  drawSelection,
  EditorView,
  keymap,
  lineNumbers,
  placeholder,
  tooltips,
} from "@codemirror/view";
import { yumeDsl } from "@yume-dsl/codemirror";
import { editBetween } from "@yume-dsl/rich-text";
import type { Language } from "./language";
import { theme } from "./theme";

const MARGIN = 60;

/** Marks a change that the visitor did not make in this editor. */
const adopted = Annotation.define<boolean>();

/** A gutter does not notice that the folds have changed, so each language gets a new one. */
const languageSupport = ({ config, kind }: Language): Extension => [
  yumeDsl({ config, kind }),
  foldGutter(),
];

const themeSupport = (): Extension => EditorView.darkTheme.of(theme.isDark());

/** The page's source editor. Tab is not bound, so it moves on to the next control. */
export class Editor {
  readonly #view = new EditorView();
  readonly #language = new Compartment();
  readonly #theme = new Compartment();
  readonly #extensions: Extension;
  /** The states of the drafts that were open before, with their undo history. */
  readonly #parked = new Map<string, EditorState>();

  constructor(onEdit: () => void) {
    this.#extensions = [
      lineNumbers(),
      // In prose, Enter after `:D` or a formula's opener must stay a line break.
      autocompletion({ icons: false, selectOnOpen: false }),
      // The pane clips what is inside it.
      tooltips({ parent: document.body }),
      history(),
      // Also shows a selection while the focus is in a tree.
      drawSelection(),
      placeholder("Write something, or choose a sample."),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Source" }),
      EditorView.updateListener.of(({ docChanged, transactions }) => {
        if (docChanged && !transactions.some((each) => each.annotation(adopted))) onEdit();
      }),
    ];
    theme.subscribe(() =>
      this.#view.dispatch({ effects: this.#theme.reconfigure(themeSupport()) }),
    );
  }

  get element(): HTMLElement {
    return this.#view.dom;
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  get length(): number {
    return this.#view.state.doc.length;
  }

  /** Keeps the present state for the next time that `key` is opened. */
  park(key: string): void {
    this.#parked.set(key, this.#view.state);
  }

  /** Starts on another draft, which has a history of its own. This is not an edit. */
  open(key: string, doc: string, language: Language): void {
    const extensions = [this.#extensions, this.#language.of([]), this.#theme.of([])];
    this.#view.setState(this.#parked.get(key) ?? EditorState.create({ doc, extensions }));
    this.adopt(doc);
    this.setLanguage(language);
    const scroll = EditorView.scrollIntoView(this.#view.state.selection.main.head, {
      yMargin: MARGIN,
    });
    this.#view.dispatch({ effects: [this.#theme.reconfigure(themeSupport()), scroll] });
  }

  /** Takes on a text from elsewhere. The cursor keeps its place, and the change can be undone. */
  adopt(text: string): void {
    if (text === this.text) return;
    const { startOffset: from, oldEndOffset: to, newText: insert } = editBetween(this.text, text);
    this.#view.dispatch({ changes: { from, to, insert }, annotations: adopted.of(true) });
  }

  focus(): void {
    this.#view.focus();
  }

  setLanguage(language: Language): void {
    this.#view.dispatch({ effects: this.#language.reconfigure(languageSupport(language)) });
  }

  select(start: number, end: number): void {
    // The offsets may be those of a longer text, a moment ago.
    const [anchor, head] = [end, start].map((offset) => Math.min(offset, this.length));
    this.#view.dispatch({
      selection: { anchor, head },
      effects: EditorView.scrollIntoView(head, { yMargin: MARGIN }),
    });
  }
}
