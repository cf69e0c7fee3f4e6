import { CompletionContext } from "@codemirror/autocomplete";
import { foldable } from "@codemirror/language";
import { ChangeSet, EditorState } from "@codemirror/state";
import { changeSetToIncrementalEdit, yumeCompletion, yumeDsl } from "@yume-dsl/codemirror";
import { resolveConfig } from "@yume-dsl/language-service";
import { expect, test, vi } from "vitest";
import { spelled } from "../../markdown-next/test/support/components";

test.each([
  [[], { kind: "none" }],
  [
    { from: 1, to: 3, insert: "x\ny" },
    { kind: "single", edit: { startOffset: 1, oldEndOffset: 3, newText: "x\ny" } },
  ],
  [
    [
      { from: 1, to: 2 },
      { from: 2, insert: "x" },
    ],
    { kind: "single", edit: { startOffset: 1, oldEndOffset: 2, newText: "x" } },
  ],
  [
    [
      { from: 0, insert: "x" },
      { from: 4, to: 5 },
    ],
    { kind: "multi" },
  ],
])("the changes %j as an edit", (changes, result) => {
  expect(changeSetToIncrementalEdit(ChangeSet.of(changes, 5))).toEqual(result);
});

function foldedAt(state, number) {
  const { from, to } = state.doc.line(number);
  const fold = foldable(state, from, to);
  return fold && state.sliceDoc(fold.from, fold.to);
}

test.each([
  ["short", ""],
  ["long", "\nwords".repeat(5000)],
])("folds follow typing in a %s text", (_name, rest) => {
  const config = resolveConfig({ syntax: { tagPrefix: "@@" } });
  const first = EditorState.create({
    doc: `@@info(t)*\na\n*end@@${rest}`,
    extensions: yumeDsl({ config }),
  });
  const second = first.update({ changes: { from: 12, insert: "b" } }).state;
  const third = second.update({ changes: { from: 0, insert: "c\n" } }).state;
  expect([foldedAt(first, 1), foldedAt(second, 1)]).toEqual(["\na", "\nab"]);
  expect([1, 2, 3].map((line) => foldedAt(third, line))).toEqual([null, "\nab", null]);
});

test("a text is not Markdown unless the options say so", () => {
  const doc = "```\n$$info(t)*\na\n*end$$\n```";
  const folds = [undefined, { kind: "markdown" }].map((options) =>
    foldedAt(EditorState.create({ doc, extensions: yumeDsl(options) }), 2),
  );
  expect(folds).toEqual(["\na", null]);
});

test("what an input method is composing is not read yet", () => {
  const state = EditorState.create({ doc: "$$info(t)*\na\n*end$", extensions: yumeDsl() });
  const changes = { from: state.doc.length, insert: "$" };
  const folds = ["input.type", "input.type.compose"].map((userEvent) =>
    foldedAt(state.update({ changes, userEvent }).state, 1),
  );
  expect(folds).toEqual(["\na", null]);
});

test("wrong options are named", () => {
  expect(() => yumeDsl({ tags: {} })).toThrow('cannot use "tags": it takes config and kind');
  expect(() => yumeDsl({ kind: "markdown", highlight: {} })).toThrow('cannot use "kind"');
  expect(() => yumeDsl({ config: { tags: { a: {} } } })).toThrow('Invalid tag "a"');
  expect(() => EditorState.create({ extensions: yumeDsl({ kind: "md" }) })).toThrow(
    '"yume" or "markdown"',
  );
  expect(() => yumeCompletion({})).toThrow("completions must be a list");
});

test.each([
  ["$$tabs()*", "$$t", "*end$$"],
  [":::tabs", ":::t", ":::"],
  ["<tabs>", "<t", "</tabs>"],
])("%s folds, and has its child tag offered first", (opener, typed, closer) => {
  const config = resolveConfig({
    tags: spelled.tags,
    markdown: { extensions: spelled.extensions },
  });
  const stateOf = (body) =>
    EditorState.create({
      doc: `${opener}\n${body}\n${closer}`,
      extensions: yumeDsl({ config, kind: "markdown" }),
    });
  expect(foldedAt(stateOf("a"), 1)).toBe("\na");
  const state = stateOf(typed);
  const { to } = state.doc.line(2);
  const [complete] = state.languageDataAt("autocomplete", to);
  const { options } = complete(new CompletionContext(state, to, false));
  expect(options.filter(({ boost }) => boost === 1).map(({ label }) => label)).toEqual(["tab"]);
});

test("works beside a second linter on the oldest @codemirror/lint that it allows", async () => {
  vi.resetModules();
  vi.doMock("@codemirror/lint", () => import("codemirror-lint-oldest"));
  const [{ yumeDsl }, { linter }] = [
    await import("@yume-dsl/codemirror"),
    await import("@codemirror/lint"),
  ];
  const extensions = [yumeDsl(), linter(() => [], { delay: 10 })];
  expect(EditorState.create({ doc: "a", extensions }).doc.length).toBe(1);
  vi.doUnmock("@codemirror/lint");
});
