import { createParser, createSimpleInlineHandlers } from "@yume-dsl/rich-text";
import * as walker from "@yume-dsl/token-walker";
import { describe, expect, test, vi } from "vitest";
import { nested, tag, text } from "./support/tokens";

const { collectNodes, collectNodesAsync, flattenText, interpretTokens, unwrapChildren } = walker;
const rules = (interpret, more = {}) => ({ createText: (value) => value, interpret, ...more });
const thrownBy = (promise) => promise.then(expect.unreachable, (error) => error);
const DEEP = 100_000;

describe.each([
  ["sync", interpretTokens, walker.interpretText, walker.fromHandlerMap, walker.wrapHandlers],
  [
    "async",
    walker.interpretTokensAsync,
    walker.interpretTextAsync,
    walker.fromAsyncHandlerMap,
    walker.wrapAsyncHandlers,
  ],
])("%s", (_, fromTokens, fromText, fromMap, wrap) => {
  const render = async (tokens, ruleset) =>
    (await collectNodesAsync(fromTokens(tokens, ruleset, undefined))).join("");

  test("source is parsed when the first node is asked for, and errors have positions", async () => {
    const handlers = createSimpleInlineHandlers(["bold"]);
    const parser = { parse: vi.fn(createParser({ handlers, trackPositions: true }).parse) };
    const onError = vi.fn();
    const ruleset = rules(fromMap({}), { onUnhandled: "throw", onError });
    const nodes = fromText("one\n$$bold(two)$$", parser, ruleset, "env");
    expect(parser.parse).not.toHaveBeenCalled();
    expect(await nodes.next()).toEqual({ value: "one\n", done: false });
    const error = await thrownBy(collectNodesAsync(nodes));
    expect(error.message).toBe('No handler defined for DSL token type "bold"');
    expect(onError.mock.calls).toMatchObject([
      [{ error, phase: "interpret", env: "env", position: { start: { line: 2, column: 1 } } }],
    ]);
  });

  test.each(["constructor", "__proto__", "toString"])("%s is an ordinary type", async (type) => {
    const tokens = [tag(type, "inside")];
    const onUnhandled = walker.debugUnhandled();
    expect(await render(tokens, rules(fromMap({}), { onUnhandled }))).toBe(`[unhandled:${type}]`);
    const handlers = wrap({ [type]: unwrapChildren }, (result) => result);
    expect(await render(tokens, rules(fromMap(handlers), { onUnhandled }))).toBe("inside");
  });

  test("a wrapper gets the result, the token and the helpers", async () => {
    const handlers = wrap({ x: () => ({ type: "text", text: "1" }) }, (result, token, helpers) => ({
      type: "nodes",
      nodes: [result.text, token.type, helpers.flattenText(token.value)],
    }));
    expect(await render([tag("x", "!")], rules(fromMap(handlers)))).toBe("1x!");
  });

  test("children that are returned as they are may nest to any depth", async () => {
    const expected = `${"a".repeat(DEEP)}!${"b".repeat(DEEP)}`;
    expect(await render([nested(DEEP)], rules(unwrapChildren))).toBe(expected);
  });

  test.each([1, 15, 16, 17, 40])("a cycle is told from a repeat %i levels down", async (depth) => {
    const shared = nested(20);
    const repeated = [nested(depth, tag("box", [shared, shared]))];
    expect(await render(repeated, rules(unwrapChildren))).toBe(flattenText(repeated));

    const loop = tag("loop", []);
    loop.value.push(nested(20, loop));
    const circular = [nested(depth, loop)];
    await expect(render(circular, rules(unwrapChildren))).rejects.toThrow(
      'Recursive DSL token detected for type "loop"',
    );
    expect(() => flattenText(circular)).toThrow('while flattening text for type "loop"');
  });

  test("children from another run keep their own ruleset", async () => {
    const upper = rules(unwrapChildren, { createText: (value) => value.toUpperCase() });
    const outer = rules((token) => ({ type: "nodes", nodes: fromTokens(token.value, upper, 0) }));
    expect(await render([text("a"), tag("x", [text("b")]), text("c")], outer)).toBe("aBc");
  });

  test.each(["words", Object.create(null)])("a thrown non-error is the cause", async (thrown) => {
    const fail = () => {
      throw thrown;
    };
    for (const more of [{ interpret: fail }, { onUnhandled: fail }, { createText: fail }]) {
      const error = await thrownBy(render([tag("x", "")], rules(fromMap({}), more)));
      expect(error).toBeInstanceOf(Error);
      expect(error.cause).toBe(thrown);
    }
  });

  test.each([
    [undefined, "Unexpected interpret result type: undefined"],
    [{ type: "nodes" }, 'Expected iterable nodes for DSL token type "x", got undefined'],
    [{ type: "nodes", nodes: 5 }, 'Expected iterable nodes for DSL token type "x", got number'],
  ])("the result %j is reported", async (result, message) => {
    const onError = vi.fn();
    const ruleset = rules(() => result, { onError });
    await expect(render([tag("x", "")], ruleset)).rejects.toThrow(message);
    expect(onError.mock.calls).toMatchObject([[{ phase: "internal", token: { type: "x" } }]]);
  });

  test.each([
    ["source", "Expected an array of DSL tokens, got string"],
    [null, "Expected an array of DSL tokens, got null"],
    [[null], "Expected a DSL token, got null"],
    [[tag("x", 5)], "Expected an array of DSL tokens, got number"],
  ])("%j is refused as tokens", async (tokens, message) => {
    await expect(render(tokens, rules(unwrapChildren))).rejects.toThrow(message);
    if (typeof tokens !== "string") expect(() => flattenText(tokens)).toThrow(message);
  });

  test("an error thrown into the generator comes back and ends it", async () => {
    const ruleset = rules(() => ({ type: "nodes", nodes: [1, 2] }));
    const nodes = fromTokens([tag("x", ""), text("a")], ruleset, undefined);
    await nodes.next();
    await expect(async () => nodes.throw(new Error("stop"))).rejects.toThrow("stop");
    expect(await nodes.next()).toEqual({ value: undefined, done: true });
  });
});

test("the sync result is a generator, and refuses re-entry", () => {
  const ruleset = rules(() => nodes.next());
  const nodes = interpretTokens([tag("x", "")], ruleset, undefined);
  const iteratorPrototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  expect(Object.prototype.isPrototypeOf.call(iteratorPrototype, nodes)).toBe(true);
  expect(String(nodes)).toBe("[object Generator]");
  expect(() => nodes.next()).toThrow("Generator is already running");
});

test("two lists of children can be read side by side, twice", () => {
  const zip = (token, helpers) => {
    const [left, right] = token.value.map((child) => helpers.interpretChildren([child]));
    return { type: "nodes", nodes: [left.next().value, right.next().value, ...left, ...right] };
  };
  const ruleset = rules(walker.fromHandlerMap({ zip, box: unwrapChildren }));
  const token = tag("zip", [nested(1, text("1")), nested(1, text("2"))]);
  expect([...interpretTokens([token, token], ruleset, undefined)].join("")).toBe("aa1b2baa1b2b");
});

test("async handlers run one at a time, and a rejection is reported", async () => {
  const events = [];
  const slow = async (token) => {
    events.push(`start ${token.value}`);
    await new Promise((resolve) => setTimeout(resolve));
    events.push(`end ${token.value}`);
    return { type: "flatten" };
  };
  const handlers = walker.wrapAsyncHandlers({ slow }, (result) => ({ ...result }));
  const ruleset = rules(walker.fromAsyncHandlerMap(handlers), {
    onUnhandled: () => Promise.reject(new Error("offline")),
    onError: ({ phase }) => events.push(phase),
  });
  const tokens = [tag("slow", "1"), tag("slow", "2"), tag("other", "")];
  await expect(collectNodesAsync(walker.interpretTokensAsync(tokens, ruleset, 0))).rejects.toThrow(
    "offline",
  );
  expect(events).toEqual(["start 1", "end 1", "start 2", "end 2", "interpret"]);
});

test("flattenText takes any depth, and a token that appears twice", () => {
  expect(flattenText([nested(DEEP)])).toBe(`${"a".repeat(DEEP)}!${"b".repeat(DEEP)}`);
  const shared = nested(1);
  expect(flattenText([shared, shared])).toBe("a!ba!b");
});

test.each([0, 1, 4096, 10_000])("collectNodes keeps %i nodes that are arrays", (length) => {
  const nodes = Array.from({ length }, (_, index) => [index]);
  expect(collectNodes(nodes.values())).toEqual(nodes);
});

test("createRuleset returns its argument, and debugUnhandled takes a format", () => {
  const ruleset = rules(walker.dropToken);
  expect(walker.createRuleset(ruleset)).toBe(ruleset);
  const placeholder = walker.debugUnhandled((token) => `${token.type}?`);
  expect(placeholder(tag("x", ""))).toEqual({ type: "text", text: "x?" });
});
