import * as ours from "@yume-dsl/token-walker";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as published from "yume-dsl-token-walker";
import { runs } from "../../rich-text/test/support/runs";
import { tag, text } from "./support/tokens";

const nodes = (iterable) => ({ type: "nodes", nodes: iterable });
const raise = (thrown) => {
  throw thrown;
};

const commonHandlers = {
  unwrap: (token, helpers) => nodes(helpers.interpretChildren(token.value)),
  asText: (token, helpers) => ({ type: "text", text: `<${helpers.flattenText(token.value)}>` }),
  flatten: () => ({ type: "flatten" }),
  drop: () => ({ type: "drop" }),
  empty: () => nodes([]),
  set: () => nodes(new Set([1, undefined, [2]])),
};

const faultyHandlers = {
  error: () => raise(new RangeError("from a handler")),
  nonError: () => raise("a string"),
  unknownResult: () => ({ type: "other" }),
  itself: (token, helpers) => nodes(helpers.interpretChildren([token])),
  lateError: () =>
    nodes(
      (function* () {
        yield "before";
        throw "from a generator";
      })(),
    ),
};

const syncHandlers = (log) => ({
  gather: (token, helpers) => nodes(["(", ...helpers.interpretChildren(token.value), ")"]),
  peek(token, helpers) {
    const [first] = helpers.interpretChildren(token.value);
    return nodes([first, ...helpers.interpretChildren(token.value)]);
  },
  partlyRead(token, helpers) {
    const children = helpers.interpretChildren(token.value);
    children.next();
    return nodes(children);
  },
  stream: (token, helpers) =>
    nodes(
      (function* () {
        try {
          log("received", yield "[");
          yield* helpers.interpretChildren(token.value);
        } catch (error) {
          yield `caught ${error}`;
        } finally {
          log("finally");
          if (token.value.length === 1) yield "]";
        }
      })(),
    ),
});

const asyncHandlers = (log, api) => ({
  gather: async (token, helpers) =>
    nodes(["(", ...(await api.collectNodesAsync(helpers.interpretChildren(token.value))), ")"]),
  async peek(token, helpers) {
    for await (const first of helpers.interpretChildren(token.value)) return nodes([first]);
    return nodes([Promise.resolve("none")]);
  },
  async partlyRead(token, helpers) {
    const children = helpers.interpretChildren(token.value);
    await children.next();
    return nodes(children);
  },
  stream: (token, helpers) =>
    nodes(
      (async function* () {
        try {
          log("received", yield "[");
          yield* helpers.interpretChildren(token.value);
        } catch (error) {
          yield `caught ${error}`;
        } finally {
          log("finally");
          if (token.value.length === 1) yield "]";
        }
      })(),
    ),
});

const modes = {
  sync: { start: "interpretTokens", fromMap: "fromHandlerMap", handlers: syncHandlers },
  async: { start: "interpretTokensAsync", fromMap: "fromAsyncHandlerMap", handlers: asyncHandlers },
};

const strategies = {
  none: () => undefined,
  throw: () => "throw",
  flatten: () => "flatten",
  drop: () => "drop",
  unknown: () => "other",
  debug: (api) => api.debugUnhandled(),
  unwrap: (api) => api.unwrapChildren,
  dropToken: (api) => api.dropToken,
  unhandledAgain: () => () => ({ type: "unhandled" }),
  error: () => faultyHandlers.error,
  nonError: () => faultyHandlers.nonError,
};

const soundTypes = [...Object.keys({ ...commonHandlers, ...syncHandlers() }), "unlisted"];
const tagType = fc.oneof(
  { weight: 12, arbitrary: fc.constantFrom(...soundTypes) },
  { weight: 12, arbitrary: fc.constantFrom("unwrap", "gather", "stream") },
  { weight: 1, arbitrary: fc.constantFrom(...Object.keys(faultyHandlers), "text") },
);
const words = fc.oneof(
  { weight: 30, arbitrary: fc.constantFrom("", "a", "bc") },
  { weight: 1, arbitrary: fc.constant("createText throws") },
);

const tokenList = (depth, types = tagType) => {
  if (depth === 0) return fc.array(words.map(text), { maxLength: 2 });
  const children = tokenList(depth - 1, types);
  const anyTag = fc
    .tuple(types, fc.oneof(words, children, children), fc.nat())
    .map(([type, value, offset]) => tag(type, value, { position: { start: { offset } } }));
  return fc.array(fc.oneof(words.map(text), anyTag, anyTag), {
    minLength: Number(depth > 2),
    maxLength: 4,
  });
};

/** Every call, node and error of one run, in order. */
async function trace(api, mode, tokens, strategy, interruption) {
  const events = [];
  const log = (...event) => events.push(event);
  const handlers = { ...commonHandlers, ...faultyHandlers, ...mode.handlers(log, api) };
  const dispatch = api[mode.fromMap](handlers);
  const ruleset = {
    createText(value) {
      log("createText", value);
      return value === "createText throws" ? raise(value) : value;
    },
    interpret(token, helpers) {
      log("interpret", token.type, helpers.env);
      return dispatch(token, helpers);
    },
    onUnhandled: strategies[strategy](api),
    onError: ({ error, token, ...rest }) => log("onError", String(error), token.type, rest),
  };
  const generator = api[mode.start](tokens, ruleset, "env");
  for (let call = 0, endings = 0; endings < 2; call++) {
    const method = call === interruption?.at ? interruption.method : "next";
    try {
      const step = await generator[method](call);
      log(method, step);
      if (step.done) endings++;
    } catch (error) {
      log("threw", String(error));
    }
  }
  return events;
}

describe.each(Object.entries(modes))("the %s interpreter equals the published one", (_, mode) => {
  const strategy = fc.constantFrom(...Object.keys(strategies));
  const agree = async (...run) => {
    expect(await trace(ours, mode, ...run)).toEqual(await trace(published, mode, ...run));
  };

  test("in every call, node and error", async () => {
    await fc.assert(fc.asyncProperty(tokenList(3), strategy, agree), runs(400));
  });

  test.each([
    ["return", tagType],
    // With other results the published generator swaps the reader's error for one of its own.
    ["throw", fc.constantFrom("stream", "unwrap", "drop")],
  ])("when the reader calls %s", async (method, type) => {
    const interruption = fc.nat(5).map((at) => ({ at, method }));
    await fc.assert(fc.asyncProperty(tokenList(3, type), strategy, interruption, agree), runs(400));
  });

  test.each(soundTypes)("for a %s token that contains itself", async (type) => {
    const outer = tag(type, [text("a")]);
    outer.value.push(tag("unwrap", [text("b"), outer]));
    await agree([outer], "none");
    await agree([tag("flatten", [outer])], "none");
  });

  test("for a token that appears twice", async () => {
    const shared = tag("gather", [text("a")]);
    await agree([shared, shared, tag("unwrap", [shared, shared])], "none");
  });
});

test("flattenText equals the published one", () => {
  const agree = (tokens) => {
    expect(ours.flattenText(tokens)).toBe(published.flattenText(tokens));
  };
  fc.assert(fc.property(fc.oneof(words, { weight: 9, arbitrary: tokenList(4) }), agree), runs(200));
});
