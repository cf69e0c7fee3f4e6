import { history } from "@codemirror/commands";
import { foldGutter } from "@codemirror/language";
import { forEachDiagnostic } from "@codemirror/lint";
import { Compartment, EditorState, Prec } from "@codemirror/state";
import { Decoration, EditorView } from "@codemirror/view";
import { yumeDsl, yumeEditor } from "@yume-dsl/codemirror";
import { createParseOptions } from "@yume-dsl/render";
import { createEasySyntax } from "@yume-dsl/rich-text";
import { createTokenizer } from "@yume-dsl/shiki-highlight";
import { badge } from "../../../language-service/test/support/editor";

const language = new Compartment();
const access = new Compartment();

const tokenizer = createTokenizer({
  syntax: createEasySyntax({ tagPrefix: "@@" }),
  colors: { tagName: "red" },
});

const listener = (name) => [
  name,
  (...given) =>
    editor.heard.push([name, ...given.map((each) => (each === editor.view ? "the view" : each))]),
];

/** Puts in the functions, which a test cannot send to the page. */
const partsOf = ({ highlight, completion, changeBridge }) => ({
  highlight: highlight?.given
    ? { tokenizer: { tokenizer, tokenize: tokenizer.tokenize }[highlight.given] }
    : highlight,
  completion: completion?.asFunction
    ? { ...completion, completions: () => completion.completions }
    : completion,
  changeBridge:
    changeBridge && Object.fromEntries(["onSingleEdit", "onMultiEdit", "onChange"].map(listener)),
});

function editorFor(settings = {}) {
  const { tokens, kind, withBadge, parts, besideParseOptions } = settings;
  if ("options" in settings) return yumeDsl();
  if (parts) return yumeDsl(partsOf(parts));
  if (besideParseOptions)
    return yumeEditor({ parseOptions: createParseOptions(), ...besideParseOptions });
  return yumeDsl({ config: { syntax: tokens, tags: withBadge && { badge } }, kind });
}

/** It has the precedence that CodeMirror gives to the colours of a language. */
const allGreen = ({ length }) =>
  Prec.high(
    EditorView.decorations.of(
      Decoration.set(Decoration.mark({ attributes: { style: "color: green" } }).range(0, length)),
    ),
  );

/** The editor alone on a page, for browser tests to drive. */
const editor = (globalThis.editor = {
  view: undefined,
  heard: [],
  open(doc, settings, caret = doc.length) {
    editor.view?.destroy();
    editor.view = new EditorView({
      doc,
      selection: { anchor: caret },
      parent: document.body,
      extensions: [
        language.of(editorFor(settings)),
        access.of([]),
        history(),
        foldGutter(),
        settings?.isAllGreen ? allGreen(doc) : [],
        EditorView.theme({ "&": { height: "400px" } }),
      ],
    });
    editor.view.focus();
  },
  configure: (settings) =>
    editor.view.dispatch({ effects: language.reconfigure(editorFor(settings)) }),
  lock: () => editor.view.dispatch({ effects: access.reconfigure(EditorState.readOnly.of(true)) }),
  marks() {
    const marks = [];
    forEachDiagnostic(editor.view.state, ({ source, actions = [] }, from, to) => {
      marks.push({ source, text: editor.view.state.sliceDoc(from, to), fixes: actions.length });
    });
    return marks;
  },
  countMarks: () =>
    editor.view.state
      .facet(EditorView.decorations)
      .reduce(
        (count, each) => count + (typeof each === "function" ? each(editor.view) : each).size,
        0,
      ),
  fixAfter(changes) {
    editor.view.dispatch({ changes });
    forEachDiagnostic(editor.view.state, ({ actions }, from, to) =>
      actions?.[0].apply(editor.view, from, to),
    );
  },
});
