import { parseStructural } from "@yume-dsl/rich-text";
import * as ours from "@yume-dsl/token-walker";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as published from "yume-dsl-token-walker";
import { soup, wellFormed } from "../../rich-text/test/support/documents";
import { handlers } from "../../rich-text/test/support/handlers";
import { runs } from "../../rich-text/test/support/runs";

const { enclosingNode, findAll, findFirst, nodeAtOffset, nodePathAtOffset, walkStructural } = ours;
const treeOf = (text, options = {}) =>
  parseStructural(text, {
    handlers,
    implicitInlineShorthand: true,
    trackPositions: true,
    ...options,
  });
const nameOf = (node) => node?.tag ?? node?.value ?? node?.type;
const documents = fc.oneof(wellFormed(undefined, { shorthand: true }), soup());

describe("walks", () => {
  test("visit a tag, its arguments and its body, and count each list from 0", () => {
    const visits = [];
    walkStructural(treeOf("a$$info(b|c)*\n$$bold(d)$$\n*end$$"), (node, { parent, depth, index }) =>
      visits.push([nameOf(node), nameOf(parent), depth, index]),
    );
    expect(visits).toEqual([
      ["a", undefined, 0, 0],
      ["info", undefined, 0, 1],
      ["b", "info", 1, 0],
      ["separator", "info", 1, 1],
      ["c", "info", 1, 2],
      ["\n", "info", 1, 0],
      ["bold", "info", 1, 1],
      ["d", "bold", 2, 0],
      ["\n", "info", 1, 2],
    ]);
  });

  test("take 20,000 levels", () => {
    const levels = 20_000;
    const tree = treeOf(`${"$$bold(".repeat(levels)}x${")$$".repeat(levels)}`, {
      depthLimit: Infinity,
    });
    const offset = levels * "$$bold(".length;
    expect(findAll(tree, (node) => node.type === "inline").length).toBe(levels);
    expect(findFirst(tree, (_, { depth }) => depth === levels).value).toBe("x");
    expect(nodePathAtOffset(tree, offset).length).toBe(levels + 1);
    expect(enclosingNode(tree, offset).position.start.offset).toBe(offset - "$$bold(".length);
  });

  test("take 200,000 siblings", () => {
    expect(findAll(treeOf(`$$bold(${"|".repeat(200_000)})$$`), () => true).length).toBe(200_001);
  });

  test.each(["walkStructural", "findFirst", "findAll"])("%s is as published", (name) => {
    fc.assert(
      fc.property(documents, fc.integer({ min: 1, max: 12 }), (text, every) => {
        const tree = treeOf(text);
        const [actual, expected] = [ours, published].map((library) => {
          const calls = [];
          const result = library[name](tree, (node, ctx) => calls.push([node, ctx]) % every === 0);
          return { calls, result };
        });
        expect(actual).toEqual(expected);
      }),
      runs(60),
    );
  });
});

describe("offset queries", () => {
  const tree = treeOf("a$$bold(b italic(c))$$");

  test.each([
    [-1, []],
    [0, ["a"]],
    [1, ["bold"]],
    [8, ["bold", "b "]],
    [10, ["bold", "italic"]],
    [17, ["bold", "italic", "c"]],
    [18, ["bold", "italic"]],
    [21, ["bold"]],
    [22, []],
    [NaN, []],
  ])("offset %d is in %j", (offset, path) => {
    expect(nodePathAtOffset(tree, offset).map(nameOf)).toEqual(path);
    expect(nameOf(nodeAtOffset(tree, offset))).toBe(path.at(-1));
  });

  test("enclosingNode passes over shorthand", () => {
    expect(enclosingNode(tree, 17).tag).toBe("bold");
    expect(enclosingNode(tree, 0)).toBeUndefined();
  });

  test("look at few of many siblings", () => {
    let reads = 0;
    const wide = new Proxy(treeOf("$$bold(x)$$".repeat(4096)), {
      get: (target, key) => (reads++, target[key]),
    });
    expect(nodeAtOffset(wide, 11 * 4000).position.start.offset).toBe(11 * 4000);
    expect(reads).toBeLessThan(30);
  });

  test("are as published at every offset, also where some nodes have no position", () => {
    fc.assert(
      fc.property(documents, fc.constantFrom(Infinity, Infinity, 1, 2, 3, 7), (text, every) => {
        const nodes = treeOf(text);
        findAll(nodes, () => true).forEach((node, index) => {
          if ((index + 1) % every === 0) delete node.position;
        });
        for (let offset = -1; offset <= text.length + 1; offset++) {
          const [actual, expected] = [ours, published].map((library) => [
            library.nodeAtOffset(nodes, offset),
            library.enclosingNode(nodes, offset),
            ...library.nodePathAtOffset(nodes, offset),
          ]);
          const same =
            actual.length === expected.length && actual.every((node, i) => node === expected[i]);
          if (!same) expect.fail(`Different nodes at offset ${offset}`);
        }
      }),
      runs(200),
    );
  });
});
