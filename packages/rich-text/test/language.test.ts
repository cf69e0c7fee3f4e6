import { parseRichText, parseStructural, printStructural } from "@yume-dsl/rich-text";
import { expect, test } from "vitest";
import { cases } from "./support/cases";
import { joinText, withoutIds } from "./support/trees";

test.each(cases)("$name", ({ input, options, tokens, nodes, errors }) => {
  const reported = [];
  const onError = ({ code, line, column }) => reported.push(`${code} ${line}:${column}`);
  expect(withoutIds(parseRichText(input, { ...options, onError }))).toStrictEqual(tokens);
  expect(reported.sort()).toEqual(errors);

  const tree = parseStructural(input, options);
  expect(joinText(tree)).toStrictEqual(nodes);
  expect(printStructural(tree, options)).toBe(input);
});
