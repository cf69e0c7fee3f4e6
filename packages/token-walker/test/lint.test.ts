import { createEasySyntax } from "@yume-dsl/rich-text";
import * as ours from "@yume-dsl/token-walker";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import * as published from "yume-dsl-token-walker";
import { runs } from "../../rich-text/test/support/runs";
import { span } from "./support/spans";

const { lintStructural } = ours;
const reporting = (id, ...spans) => ({
  id,
  check: ({ report }) => spans.forEach((span) => report({ message: "", span })),
});
const throwing = (thrown) => ({
  id: "broken",
  check: () => {
    throw thrown;
  },
});
const idsOf = (options) => lintStructural("abc", options).map(({ ruleId }) => ruleId);

test("a rule gets the source, a tree with positions, the options and the walks", () => {
  const check = vi.fn();
  const parseOptions = { syntax: createEasySyntax({ tagPrefix: "@@" }), trackPositions: false };
  lintStructural("@@b(x)@@", { rules: [{ id: "a", check }], parseOptions });
  lintStructural("", { rules: [{ id: "a", check }] });
  const [[withOptions], [without]] = check.mock.calls;
  expect(withOptions).toMatchObject({
    source: "@@b(x)@@",
    tree: [{ tag: "b", position: span(0, 8) }],
    parseOptions,
    findFirst: ours.findFirst,
    findAll: ours.findAll,
    walk: ours.walkStructural,
  });
  expect(without.parseOptions).toEqual({});
});

test("diagnostics are sorted by start, then in the order reported", () => {
  const rules = [reporting("z", span(2, 3), span(0, 3)), reporting("a", span(0, 1))];
  expect(idsOf({ rules })).toEqual(["z", "a", "z"]);
});

test.each(["constructor", "__proto__"])("a rule called %s has no override", (id) => {
  const rules = [reporting(id, span(0, 1))];
  expect(lintStructural("a", { rules, overrides: {} })[0].severity).toBe("warning");
});

test.each([new Error("why"), "why"])("failFast names the rule and keeps %j as cause", (cause) => {
  expect(() => idsOf({ rules: [throwing(cause)], failFast: true })).toThrow(
    expect.objectContaining({ message: 'Lint rule "broken" failed: why', cause }),
  );
});

test("a report without a span fails its own rule only", () => {
  const onRuleError = vi.fn();
  const rules = [reporting("bad", undefined), reporting("good", span(0, 1))];
  expect(idsOf({ rules, onRuleError })).toEqual(["good"]);
  expect(onRuleError.mock.calls).toEqual([[{ ruleId: "bad", error: expect.any(TypeError) }]]);
});

test("severities, order and failures are as published", () => {
  const id = fc.constantFrom("a", "b", "c");
  const severity = fc.constantFrom(undefined, "error", "warning", "info", "hint");
  const info = fc.record({
    message: fc.string(),
    span: fc.tuple(fc.nat(3), fc.nat(3)).map(([start, length]) => span(start, start + length)),
    severity,
  });
  const thrown = fc.constantFrom(undefined, undefined, new Error("why"), "why", 7);
  const rule = fc
    .tuple(id, severity, fc.array(info), thrown)
    .map(([id, severity, infos, error]) => ({
      id,
      severity,
      check: ({ report }) => {
        infos.forEach((info) => report(info));
        if (error) throw error;
      },
    }));
  const options = fc.record({
    rules: fc.array(rule, { maxLength: 4 }),
    overrides: fc.dictionary(id, fc.oneof(severity, fc.constant("off"))),
    failFast: fc.boolean(),
  });
  fc.assert(
    fc.property(options, (options) => {
      const [actual, expected] = [ours, published].map((library) => {
        const failures = [];
        const onRuleError = (failure) => failures.push(failure);
        try {
          return [library.lintStructural("abcdef", { ...options, onRuleError }), failures];
        } catch (error) {
          return [error.message, failures];
        }
      });
      expect(actual).toEqual(expected);
    }),
    runs(500),
  );
});
