import { history } from "@codemirror/commands";
import { forEachDiagnostic } from "@codemirror/lint";
import { Compartment } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { resolveConfig } from "@yume-dsl/language-service";
import { createParseOptions } from "@yume-dsl/render";
import { yumeEditor } from "../../src/codemirror";

const language = new Compartment();

const editorFor = ({ tokens = {}, kind = "yume", besideParseOptions = undefined } = {}) =>
  yumeEditor(
    besideParseOptions
      ? { parseOptions: createParseOptions(), ...besideParseOptions }
      : { config: resolveConfig({ syntax: tokens }), kind },
  );

/** The editor alone on a page, for browser tests to drive. */
const editor = (globalThis.editor = {
  view: undefined,
  open(doc, settings, caret = doc.length) {
    editor.view?.destroy();
    editor.view = new EditorView({
      doc,
      selection: { anchor: caret },
      parent: document.body,
      extensions: [
        language.of(editorFor(settings)),
        history(),
        EditorView.theme({ "&": { height: "400px" } }),
      ],
    });
    editor.view.focus();
  },
  configure: (settings) =>
    editor.view.dispatch({ effects: language.reconfigure(editorFor(settings)) }),
  marks() {
    const marks = [];
    forEachDiagnostic(editor.view.state, ({ source, actions = [] }, from, to) => {
      marks.push({ source, text: editor.view.state.sliceDoc(from, to), fixes: actions.length });
    });
    return marks;
  },
  fixAfter(changes) {
    editor.view.dispatch({ changes });
    forEachDiagnostic(editor.view.state, ({ actions }, from, to) =>
      actions[0].apply(editor.view, from, to),
    );
  },
});
