import { type EditorState, StateField, type Text } from "@codemirror/state";
import { type EditorDocument, openDocument } from "@yume-dsl/language-service";
import { editorOptions, type EditorOptions } from "./options";

/** All the states of an editor share it, so a keystroke that nobody asks about costs nothing. */
class Versions {
  private last: EditorDocument;
  private text: Text | undefined = undefined;

  constructor(readonly options: EditorOptions) {
    this.last = openDocument("", options.kind, options.config);
  }

  of(text: Text): EditorDocument {
    if (text !== this.text) this.last = this.last.update((this.text = text).toString());
    return this.last;
  }
}

export const versions = StateField.define<Versions>({
  create: (state) => new Versions(state.facet(editorOptions)),
  update(value, { state }) {
    const options = state.facet(editorOptions);
    return options === value.options ? value : new Versions(options);
  },
});

/** The service's document for the text of a state, or for an earlier one. */
export const documentIn = (state: EditorState, text = state.doc): EditorDocument =>
  state.field(versions).of(text);
