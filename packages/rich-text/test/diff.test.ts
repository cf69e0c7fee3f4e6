import * as ours from "@yume-dsl/rich-text";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as published from "yume-dsl-rich-text";
import { expectTrueDiff } from "./support/diffs";
import { soup, syntaxes, wellFormed } from "./support/documents";
import { editOf, edits, longDocuments } from "./support/edits";
import { handlers } from "./support/handlers";
import { runs } from "./support/runs";

const { createIncrementalDirtyRange, createIncrementalSession } = ours;
const SAMPLE = "aa $$b(x|$$i(y)$$)$$ cc $$c(z)$$ dd";

/** The diff for replacing the first `oldText` of `source`. */
function diffOf(source, oldText, newText, { limits, options, library = ours } = {}) {
  const startOffset = source.indexOf(oldText);
  const edit = { startOffset, oldEndOffset: startOffset + oldText.length, newText };
  const newSource = source.replace(oldText, () => newText);
  const session = library.createIncrementalSession(source, options);
  // The published default depends on how busy the machine is.
  const patient = library === published ? { maxMilliseconds: 60_000, ...limits } : limits;
  return session.applyEditWithDiff(edit, newSource, undefined, patient).diff;
}

const kindsOf = (diff) => diff.ops.map((op) => op.kind);

describe("the diff is true", () => {
  const small = fc.nat(6);
  const someLimits = fc.record(
    {
      refinementDepthCap: fc.nat(2),
      maxComparedNodes: fc.nat(40),
      maxOps: small,
      maxSubtreeNodes: small,
    },
    { requiredKeys: [] },
  );
  const someOptions = fc.constantFrom({}, { handlers, implicitInlineShorthand: true });

  function check(syntax, documents, count) {
    const limits = fc.oneof(fc.constant({}), someLimits);
    const parts = [documents, edits(syntax), someOptions, limits];
    const property = fc.property(...parts, (text, plans, options, limits) => {
      const session = createIncrementalSession(text, { ...options, syntax }, { diff: limits });
      for (const plan of plans) {
        const before = session.getDocument();
        const { edit, newSource } = editOf(before.source, plan);
        const { doc, diff } = session.applyEditWithDiff(edit, newSource);
        expectTrueDiff(before, doc, diff);
        expect(diff.ops.length).toBeLessThanOrEqual(Math.max(limits.maxOps ?? 512, 1));
        if (limits.maxComparedNodes === undefined) {
          expect(diff.isNoop).toBe(newSource === before.source);
        }
      }
    });
    fc.assert(property, runs(count));
  }

  test.each(Object.entries(syntaxes))("in the syntax %s", (_name, syntax) => {
    check(syntax, fc.oneof(wellFormed(syntax, { shorthand: true }), soup(syntax)), 100);
  });

  test("in long documents", () => check(syntaxes.default, longDocuments(), 20));

  test("when the edit is wrong and the options change", () => {
    const parts = [wellFormed(), edits(), someOptions, someOptions, someLimits];
    const property = fc.property(...parts, (text, plans, first, second, limits) => {
      const session = createIncrementalSession(text, first);
      const before = session.getDocument();
      const newSource = plans.reduce((source, plan) => editOf(source, plan).newSource, text);
      const wrong = { startOffset: 5, oldEndOffset: -1, newText: "?" };
      const { doc, diff } = session.applyEditWithDiff(wrong, newSource, second, limits);
      expectTrueDiff(before, doc, diff);
    });
    fc.assert(property, runs(200));
  });
});

describe("an edit inside one text node is one set-text", () => {
  const textsIn = (nodes) =>
    nodes.flatMap((node) =>
      node.type === "text" ? [node] : textsIn([...(node.args ?? []), ...(node.children ?? [])]),
    );

  test("wherever the node is", () => {
    const property = fc.property(wellFormed(), fc.nat(), (text, choice) => {
      const session = createIncrementalSession(text);
      const words = textsIn(session.getDocument().tree).filter((node) => /\w/.test(node.value));
      fc.pre(words.length > 0);
      const { value, position } = words[choice % words.length];
      const at = position.start.offset + value.search(/\w/);
      const { diff } = session.applyEditWithDiff(
        { startOffset: at, oldEndOffset: at, newText: "q" },
        `${text.slice(0, at)}q${text.slice(at)}`,
      );
      const newValue = value.replace(/\w/, "q$&");
      expect(diff.ops).toMatchObject([{ kind: "set-text", oldValue: value, newValue }]);
    });
    fc.assert(property, runs(200));
  });

  test("20,000 levels down", () => {
    const source = `${"$$b(a".repeat(20_000)}$$i(x)$$${")$$".repeat(20_000)}`;
    const diff = diffOf(source, "x", "y", { options: { depthLimit: Infinity } });
    expect(kindsOf(diff)).toEqual(["set-text"]);
    expect(diff.ops[0].path.length).toBe(20_002);
  });
});

test.each([
  ["nested text", SAMPLE, "y", "yy"],
  ["top-level text", SAMPLE, "cc", "c"],
  ["nothing", SAMPLE, "cc", "cc"],
  ["the first text", "", "", "a"],
  ["the last text", "a", "a", ""],
  ["a new tag", SAMPLE, "", "$$k()$$"],
  ["a removed tag", SAMPLE, "$$c(z)$$", ""],
  ["a renamed tag", SAMPLE, "b", "q"],
  ["a new argument", SAMPLE, "x", "w|x"],
  ["an escape", "$$b(\\|)$$", "|", ")"],
  ["a block", "$$b(t)*\nx\n*end$$", "t)*\nx", "u)*\ny"],
  ["raw content", "$$b(t)%\nx\n%end$$", "x", "y"],
  ["refinementDepthCap 0", SAMPLE, "y", "yy", { refinementDepthCap: 0 }],
  ["refinementDepthCap 1", SAMPLE, "y", "yy", { refinementDepthCap: 1 }],
  ["refinementDepthCap 2", SAMPLE, "y", "yy", { refinementDepthCap: 2 }],
  ["maxSubtreeNodes", SAMPLE, "y", "yy", { maxSubtreeNodes: 2 }],
  ["maxOps", SAMPLE, "x|$$i(y", "X|$$i(Y", { maxOps: 1 }],
])("the diff is the published one for %s", (_name, source, oldText, newText, limits) => {
  expect(diffOf(source, oldText, newText, { limits })).toEqual(
    diffOf(source, oldText, newText, { limits, library: published }),
  );
});

test.each([{ maxComparedNodes: 0 }, { maxComparedNodes: 10 }, { maxMilliseconds: 0 }])(
  "with %j used up, the dirty span stays at the edit",
  (limits) => {
    const line = "$$b(some $$i(words)$$)$$ and more\n";
    for (const around of [line, `$$b(t)*\n${line}*end$$\n`]) {
      const source = `${around.repeat(200)}$$b(here)$$${around.repeat(200)}`;
      const startOffset = 200 * around.length;
      expect(diffOf(source, "here", "there", { limits }).dirtySpanNew).toEqual({
        startOffset,
        endOffset: startOffset + "$$b(there)$$".length,
      });
    }
  },
);

test("writing out a shorthand tag sets its flag", () => {
  const options = { handlers, implicitInlineShorthand: true };
  const { ops } = diffOf("$$bold(italic(x))$$", "italic(x)", "$$italic(x)$$", { options });
  expect(ops).toMatchObject([{ kind: "set-implicit-inline-shorthand", oldValue: true }]);
});

test("among equal nodes, the new one is where it was typed", () => {
  const { patches } = diffOf("$$a()$$".repeat(3), "", "$$a()$$");
  expect(patches).toMatchObject([{ kind: "insert", newRange: { start: 0, end: 1 } }]);
});

test("a change at each of 20,000 levels is one splice", () => {
  const nest = (text) => `$$b(${text}`.repeat(20_000) + ")$$".repeat(20_000);
  const diff = diffOf(nest("x"), nest("x"), nest("y"), { options: { depthLimit: Infinity } });
  expect(kindsOf(diff)).toEqual(["splice"]);
});

test("when time is up, the rest is replaced", () => {
  const source = `$$b(x${"|".repeat(1000)})$$`;
  expect(kindsOf(diffOf(source, "x", "y"))).toEqual(["set-text"]);
  expect(kindsOf(diffOf(source, "x", "y", { limits: { maxMilliseconds: 0 } }))).toEqual(["splice"]);
});

test("the dirty range is the published one", () => {
  const range = fc
    .tuple(fc.nat(6), fc.nat(4))
    .map(([startOffset, length]) => ({ startOffset, endOffset: startOffset + length }));
  const diffs = fc.record({ isNoop: fc.boolean(), dirtySpanOld: range, dirtySpanNew: range });
  const property = fc.property(fc.option(diffs), range, (diff, asked) => {
    const dirty = createIncrementalDirtyRange(diff);
    const expected = published.createIncrementalDirtyRange(diff);
    expect(dirty.getRange()).toEqual(expected.getRange());
    expect(dirty.touches(asked)).toBe(expected.touches(asked));
  });
  fc.assert(property, runs(1000));
});
