import {
  buildZones,
  createIncrementalSession,
  createSimpleInlineHandlers,
  parseIncremental,
  parseStructural,
} from "@yume-dsl/rich-text";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { allSyntaxes } from "./support/documents";
import { editOf, edits, longDocuments } from "./support/edits";
import { handlers } from "./support/handlers";
import { runs } from "./support/runs";

const fresh = (source, options?) => parseStructural(source, { ...options, trackPositions: true });
const paragraphs = (count) =>
  "Some $$bold(words)$$ and\n$$info(t)*\n$$code(ts)%\nx\n%end$$\n*end$$\n".repeat(count);

function replace(session, startOffset, removed, newText, options?) {
  const { source } = session.getDocument();
  const oldEndOffset = startOffset + removed;
  const newSource = source.slice(0, startOffset) + newText + source.slice(oldEndOffset);
  return session.applyEdit({ startOffset, oldEndOffset, newText }, newSource, options);
}

test.each(Object.entries(allSyntaxes))("edits give a fresh parse in the %s syntax", (_, syntax) => {
  const someOptions = fc.constantFrom(
    { syntax },
    { syntax, handlers },
    { syntax, handlers, allowTrailingSpaces: true },
    { syntax, handlers, implicitInlineShorthand: true, depthLimit: 2 },
  );
  fc.assert(
    fc.property(longDocuments(syntax), edits(syntax), someOptions, (source, plans, options) => {
      const session = createIncrementalSession(source, options);
      const docs = [session.getDocument()];
      for (const plan of plans) {
        const { edit, newSource } = editOf(docs.at(-1).source, plan);
        const { doc, mode } = session.applyEdit(edit, newSource);
        expect(mode).toBe("incremental");
        // Some trees are read at once, and the others only after later edits.
        if (plan.into % 2) expect(doc.zones.at(-1)?.endOffset ?? 0).toBe(newSource.length);
        docs.push(doc);
      }
      for (const doc of docs) {
        expect(JSON.stringify(doc.tree) === JSON.stringify(fresh(doc.source, options))).toBe(true);
      }
    }),
    runs(40),
  );
});

describe("an opener far above", () => {
  const plain = "Some $$bold(words)$$ here.\n".repeat(2000);

  test.each([
    ["$$italic(", ")$$", "inline"],
    ["$$info(t)*\n", "*end$$", "block"],
    ["$$code(ts)%\n", "%end$$", "raw"],
    ["$$info(t", ")*\n*end$$", "block"],
  ])("%j is revived by %j, and dies with it", (opener, closer, type) => {
    const session = createIncrementalSession(opener + plain);
    const end = opener.length + plain.length;
    expect(replace(session, end, 0, closer).doc.tree.map((node) => node.type)).toEqual([type]);
    expect(replace(session, end, closer.length, "").doc.tree).toEqual(fresh(opener + plain));
    replace(session, 0, opener.length, "");
    replace(session, plain.length, 0, closer);
    expect(replace(session, 0, 0, opener).doc.tree).toHaveLength(1);
  });
});

test.each(["", "$$italic(unclosed ", "$$info(unclosed)*\n"])(
  "after %j, an edit keeps all but 8 KB of the nodes above it",
  (top) => {
    const session = createIncrementalSession(top + paragraphs(2000));
    const { tree, source } = session.getDocument();
    const at = source.indexOf("words", 100_000);
    const old = new Set(tree);
    const renewed = replace(session, at, 0, "x").doc.tree.find((node) => !old.has(node));
    expect(at - renewed.position.start.offset).toBeLessThan(8192);
  },
);

test("an edit that moves nothing keeps over 95% of all nodes", () => {
  const session = createIncrementalSession(paragraphs(4000));
  const { tree, source } = session.getDocument();
  const old = new Set(tree);
  const after = replace(session, source.indexOf("words", 100_000), 1, "W").doc.tree;
  expect(after.filter((node) => old.has(node)).length / after.length).toBeGreaterThan(0.95);
});

describe("a full parse takes over", () => {
  const good = { startOffset: 1, oldEndOffset: 1, newText: "x" };

  test.each([
    [{ ...good, startOffset: -1 }, "axb", "INVALID_EDIT_RANGE"],
    [{ ...good, startOffset: 2 }, "axb", "INVALID_EDIT_RANGE"],
    [{ ...good, oldEndOffset: 3 }, "axb", "INVALID_EDIT_RANGE"],
    [{ ...good, startOffset: NaN }, "axb", "INVALID_EDIT_RANGE"],
    [good, "axxb", "NEW_SOURCE_LENGTH_MISMATCH"],
    [good, "ayb", "EDIT_TEXT_MISMATCH"],
  ])("from %j to %j", (edit, newSource, fallbackReason) => {
    const result = createIncrementalSession("ab").applyEdit(edit, newSource);
    expect(result).toMatchObject({ mode: "full-fallback", fallbackReason });
    expect(result.doc.tree).toEqual(fresh(newSource));
  });

  test("when the strategy says so", () => {
    const session = createIncrementalSession("ab", {}, { strategy: "full-only" });
    expect(session.applyEdit(good, "axb").fallbackReason).toBe("FULL_ONLY_STRATEGY");
  });

  test("when the options change, even in place, but not when they are only made again", () => {
    const options = { handlers: createSimpleInlineHandlers(["bold"]) };
    const session = createIncrementalSession("$$info(t)*\nb\n*end$$", options);
    const again = { handlers: createSimpleInlineHandlers(["bold"]) };
    options.handlers.info = handlers.info;
    expect(replace(session, 7, 0, "x").doc.tree[0].type).toBe("text");
    expect(replace(session, 7, 0, "x", again).mode).toBe("incremental");
    expect(replace(session, 7, 0, "x", options).fallbackReason).toBe("INTERNAL_FULL_REBUILD");
    expect(replace(session, 7, 0, "x").doc.tree[0].type).toBe("block");
  });
});

test("parseIncremental, rebuild and the empty document", () => {
  const source = paragraphs(100);
  const tree = fresh(source, { handlers });
  const expected = { source, tree, zones: buildZones(tree), parseOptions: { handlers } };
  expect({ ...parseIncremental(source, { handlers }) }).toEqual(expected);

  const session = createIncrementalSession("", { handlers });
  expect(session.getDocument()).toMatchObject({ tree: [], zones: [] });
  expect(replace(session, 0, 0, source).doc).toEqual(expected);
  expect(replace(session, 0, source.length, "").doc.tree).toEqual([]);
  expect(session.rebuild(source)).toEqual(expected);
  expect(() => session.rebuild(1)).toThrow("must be a string");
});

test("a document's options share no data with the caller's", () => {
  const bold = { inline: (value) => ({ type: "bold", value }), meta: { names: ["a"] } };
  bold.meta.self = bold.meta;
  const { parseOptions } = parseIncremental("$$bold(a)$$", { handlers: { bold } });
  bold.meta.names.push("b");
  const { meta } = parseOptions.handlers.bold;
  expect([meta.names, meta.self === meta]).toEqual([["a"], true]);
});
