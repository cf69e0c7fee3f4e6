import { history, redo, undo } from "@codemirror/commands";
import { Compartment, EditorState } from "@codemirror/state";
import { documentOf, yumeEditor } from "@yume-dsl/codemirror";
import { resolveConfig } from "@yume-dsl/language-service";
import { parseStructural } from "@yume-dsl/rich-text";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { hasTag } from "../../rich-text/test/support/documents";
import { runs, shareOf } from "../../rich-text/test/support/runs";

const config = resolveConfig();
const { parseOptions } = config;
const kind = "yume";

describe("the session", () => {
  const pieces = [
    "$$bold(a)$$",
    "$$bold(",
    ")$$",
    "$$info(a)*\n",
    "\n*end$$\n",
    "$$code()%\n",
    "\n%end$$\n",
    "\\",
    "|",
    "夢😀",
    "\r\n",
    "words ".repeat(150),
  ];
  const text = (maxLength) =>
    fc.array(fc.constantFrom(...pieces), { maxLength, size: "max" }).map((parts) => parts.join(""));
  const change = fc.tuple(fc.nat(), fc.nat(9), text(2));
  const step = fc.record({
    back: fc.constantFrom(0, 0, 0, 1, 3),
    action: fc.oneof(
      fc.array(change, { maxLength: 3 }),
      fc.array(change, { minLength: 20, maxLength: 30 }),
      fc.constantFrom(undo, redo),
    ),
  });

  test("equals a fresh parse in every state, after changes, undo and branches", () => {
    const property = fc.property(text(30), fc.array(step, { minLength: 4 }), (doc, steps) => {
      const extensions = [yumeEditor({ config, kind }), history()];
      const states = [EditorState.create({ doc, extensions })];
      for (const { back, action } of steps) {
        const state = states.at(-1 - back) ?? states[0];
        const dispatch = (transaction) => states.push(transaction.state);
        if (!Array.isArray(action)) {
          action({ state, dispatch });
          continue;
        }
        const changes = action.map(([at, length, insert]) => {
          const from = at % (state.doc.length + 1);
          return { from, to: Math.min(from + length, state.doc.length), insert };
        });
        dispatch(state.update({ changes }));
      }
      for (const state of states) {
        const { source, tree } = documentOf(state);
        expect(source).toBe(state.doc.toString());
        expect(tree).toEqual(parseStructural(source, { ...parseOptions, trackPositions: true }));
      }
    });
    expect(shareOf(text(30), hasTag)).toBeGreaterThan(0.6);
    fc.assert(property, runs(60));
  });

  test("keeps the nodes above an edit, on a branch too", () => {
    const doc = "$$bold(a)$$ b\n".repeat(2000);
    const state = EditorState.create({ doc, extensions: yumeEditor({ config, kind }) });
    const [first] = documentOf(state).tree;
    for (const insert of ["x", "y"]) {
      const next = state.update({ changes: { from: doc.length, insert } }).state;
      expect(documentOf(next).tree[0]).toBe(first);
    }
    expect(documentOf(state.update({ selection: { anchor: 1 } }).state)).toBe(documentOf(state));
  });

  test("takes new options and a change in one transaction", () => {
    const language = new Compartment();
    const extensions = language.of(yumeEditor({ config, kind }));
    const other = resolveConfig({ syntax: { tagPrefix: "@@" } });
    const { startState, state } = EditorState.create({ doc: "@@bold(a)", extensions }).update({
      changes: { from: 9, insert: "@@" },
      effects: language.reconfigure(yumeEditor({ config: other, kind })),
    });
    expect(documentOf(state).tree).toMatchObject([{ type: "inline", tag: "bold" }]);
    expect(documentOf(startState).tree).toMatchObject([{ type: "text" }]);
  });

  test("says so when the extension is missing", () => {
    expect(() => documentOf(EditorState.create())).toThrow("yumeEditor");
  });
});
