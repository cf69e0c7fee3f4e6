import { parseStructural } from "@yume-dsl/rich-text";
import * as ours from "@yume-dsl/token-walker";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as published from "yume-dsl-token-walker";
import { wellFormed } from "../../rich-text/test/support/documents";
import { editOf, edits } from "../../rich-text/test/support/edits";
import { runs } from "../../rich-text/test/support/runs";
import { span } from "./support/spans";

const { applyIncrementalEditBySpan, createSliceSession } = ours;

test("the aliases are the same functions", () => {
  expect(ours.spanToIncrementalEdit).toBe(ours.toSliceEdit);
  expect(ours.applyTextEditBySpan).toBe(ours.replaceSliceText);
  expect(ours.createIncrementalSliceSession).toBe(createSliceSession);
});

test("edits by span give the published edit and source, and the tree of a fresh parse", () => {
  const property = fc.property(wellFormed(), edits(), (text, plans) => {
    const session = createSliceSession(text);
    for (const plan of plans) {
      const { source } = session.getDocument();
      const { startOffset, oldEndOffset, newText } = editOf(source, plan).edit;
      const place = span(startOffset, oldEndOffset);
      expect(ours.toSliceEdit(place, newText)).toEqual(published.toSliceEdit(place, newText));

      const { doc, mode } = applyIncrementalEditBySpan(session, place, newText);
      expect(mode).toBe("incremental");
      expect(doc.source).toBe(published.replaceSliceText(source, place, newText));
      expect(doc.tree).toEqual(parseStructural(doc.source, { trackPositions: true }));
    }
  });
  fc.assert(property, runs(100));
});

test.each([
  ["an edit", span(9, 10), "incremental-only"],
  ["a span past the end", span(15, 99), "incremental-only"],
  ["the strategy full-only", span(9, 10), "full-only"],
])("%s gives the published document", (_name, place, strategy) => {
  const [result, expected] = [ours, published].map((library) => {
    const session = library.createSliceSession("a $$bold(b)$$ and\nc", undefined, { strategy });
    return library.applyIncrementalEditBySpan(session, place, "new\n");
  });
  expect(result.doc.source).toBe(expected.doc.source);
  expect(result.doc.tree).toEqual(expected.doc.tree);
  // The published session parses a document this short again in any case.
  const isInternal = expected.fallbackReason === "INTERNAL_FULL_REBUILD";
  expect(result.fallbackReason).toBe(isInternal ? undefined : expected.fallbackReason);
});

test("options reach the session", () => {
  const session = createSliceSession("$$a(x)$$", { depthLimit: 1 });
  const typesInside = ({ doc }) => doc.tree[0].children.map((node) => node.type);
  const nested = "$$b(y)$$";
  expect(typesInside(applyIncrementalEditBySpan(session, span(4, 5), nested))).toEqual(["text"]);
  expect(typesInside(applyIncrementalEditBySpan(session, span(0, 0), "", {}))).toEqual(["inline"]);
});

test("an edit reads only the source of the document", () => {
  const read = [];
  const doc = new Proxy({}, { get: (_target, key) => (read.push(key), "abc") });
  const session = { getDocument: () => doc, applyEdit: () => ({ doc, mode: "incremental" }) };
  applyIncrementalEditBySpan(session, span(1, 2), "x");
  expect(read).toEqual(["source"]);
});

test.each([
  [span(2, 1), "x", "span from 2 to 1"],
  [span(-1, 2), "x", "span from -1 to 2"],
  [span(1, 2.5), "x", "span from 1 to 2.5"],
  [span(NaN, 2), "x", "span from NaN to 2"],
  [span(1, 2), undefined, "must be a string"],
])("a bad edit is refused and the document kept (%#)", (place, newText, message) => {
  const session = createSliceSession("abcd");
  expect(() => applyIncrementalEditBySpan(session, place, newText)).toThrow(message);
  expect(session.getDocument().source).toBe("abcd");
});
