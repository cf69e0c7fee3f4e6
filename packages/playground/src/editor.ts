import { autocompletion } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { foldGutter } from "@codemirror/language";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import {
  drawSelection,
  EditorView,
  keymap,
  lineNumbers,
  placeholder,
  tooltips,
} from "@codemirror/view";
import { yumeDsl } from "@yume-dsl/codemirror";
import type { Language } from "./language";
import { theme } from "./theme";

const MARGIN = 60;

const languageSupport = ({ config, kind }: Language): Extension => yumeDsl({ config, kind });

const themeSupport = (): Extension => EditorView.darkTheme.of(theme.isDark());

/** The page's source editor. Tab is not bound, so it moves on to the next control. */
export class Editor {
  readonly #view = new EditorView();
  readonly #language = new Compartment();
  readonly #theme = new Compartment();
  readonly #extensions: Extension;

  constructor(onEdit: () => void) {
    this.#extensions = [
      lineNumbers(),
      foldGutter(),
      autocompletion({ icons: false }),
      // The pane clips what is inside it.
      tooltips({ parent: document.body }),
      history(),
      // Also shows a selection while the focus is in a tree.
      drawSelection(),
      placeholder("Write something, or choose a sample."),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Source" }),
      EditorView.updateListener.of((update) => update.docChanged && onEdit()),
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

  /** Starts on another text, with a history of its own. This is not an edit. */
  open(doc: string, language: Language): void {
    const extensions = [
      this.#language.of(languageSupport(language)),
      this.#theme.of(themeSupport()),
      this.#extensions,
    ];
    this.#view.setState(EditorState.create({ doc, extensions }));
    this.#view.dispatch({ effects: EditorView.scrollIntoView(0, { yMargin: MARGIN }) });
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
