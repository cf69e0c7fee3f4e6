import { type ChangeSet, type EditorState, StateField, type Text } from "@codemirror/state";
import {
  createIncrementalSession,
  editBetween,
  type IncrementalDocument,
  type IncrementalSession,
} from "@yume-dsl/rich-text";
import { editorOptions, type EditorOptions } from "../options";

/** What one editor state knows. States share the session, which may since have moved on. */
interface Parsed {
  session: IncrementalSession;
  doc: IncrementalDocument;
  options: EditorOptions;
}

/** Each edit copies the source, so more changes than this are applied as one that covers them. */
const MAX_SEPARATE_EDITS = 16;

function start(text: Text, options: EditorOptions): Parsed {
  const session = createIncrementalSession(text.toString(), options.config.parseOptions);
  return { session, doc: session.getDocument(), options };
}

function replace(session: IncrementalSession, from: number, to: number, newText: string): void {
  const { source } = session.getDocument();
  const edit = { startOffset: from, oldEndOffset: to, newText };
  session.applyEdit(edit, source.slice(0, from) + newText + source.slice(to));
}

function follow(parsed: Parsed, changes: ChangeSet, text: Text): Parsed {
  const { session } = parsed;
  const edits: [from: number, to: number, newText: string][] = [];
  changes.iterChanges((oldFrom, oldTo, from, _to, inserted) => {
    edits.push([from, from + oldTo - oldFrom, inserted.toString()]);
  });
  const hasMovedOn = session.getDocument() !== parsed.doc;
  if (hasMovedOn || edits.length > MAX_SEPARATE_EDITS) {
    const source = text.toString();
    session.applyEdit(editBetween(session.getDocument().source, source), source);
  } else for (const edit of edits) replace(session, ...edit);
  return { ...parsed, doc: session.getDocument() };
}

/** Its value is a new object exactly when the text or the options have changed. */
export const parsedField = StateField.define<Parsed>({
  create: (state) => start(state.doc, state.facet(editorOptions)),
  update(parsed, transaction) {
    const { changes, newDoc, state } = transaction;
    const options = state.facet(editorOptions);
    if (options !== parsed.options) return start(newDoc, options);
    return transaction.docChanged ? follow(parsed, changes, newDoc) : parsed;
  },
});

/**
 * Returns the parsed document of an editor state that has the `yumeEditor` extension. This parse
 * ignores Markdown syntax.
 */
export function documentOf(state: EditorState): IncrementalDocument {
  const parsed = state.field(parsedField, false);
  if (!parsed) throw new Error("documentOf needs a state with the yumeEditor extension");
  return parsed.doc;
}
