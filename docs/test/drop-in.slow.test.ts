// Code typed against a published package must compile against ours.

import { join } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { pages, root } from "./pages";
import { compile, readExports } from "./program";

const packages = ["rich-text", "token-walker", "shiki-highlight", "markdown-it"];
const { exportsOf } = readExports(
  packages.flatMap((name) => [`yume-dsl-${name}`, `@yume-dsl/${name}`]),
);

/** Claims that are false by design, each with code that uses the export and must still compile. */
const exceptions = [
  {
    // The lists are optional, so that `createRichTextGrammar({ syntax })` compiles.
    name: "GrammarTagConfig",
    claim: "(value: ours.GrammarTagConfig): theirs.GrammarTagConfig => value;",
    instead: "(value: Required<ours.GrammarTagConfig>): theirs.GrammarTagConfig => value;",
  },
  {
    // The published type spells out the value as read-only tuples, which Shiki does not accept.
    name: "RICH_TEXT_TOKEN_COLORS",
    claim: "(ours.RICH_TEXT_TOKEN_COLORS) satisfies typeof theirs.RICH_TEXT_TOKEN_COLORS;",
    instead: "ours.RICH_TEXT_TOKEN_COLORS[0].scope[0] satisfies string;",
  },
  {
    // The same holds for the rules of the grammar.
    name: "createRichTextGrammar",
    claim: "(ours.createRichTextGrammar) satisfies typeof theirs.createRichTextGrammar;",
    instead: `ours.createRichTextGrammar satisfies (config?: theirs.GrammarTagConfig) => ${[
      `Omit<ReturnType<typeof theirs.createRichTextGrammar>, "patterns" | "repository">`,
      `{ repository: Record<keyof ReturnType<typeof theirs.createRichTextGrammar>["repository"], object> }`,
    ].join(" & ")};`,
  },
  ...[
    ["<TEnv extends unknown>", "YumePluginOptions<TEnv>"],
    ["", "YumePluginOptions"],
  ].map(([generic, type]) => ({
    // `env` is optional, so that the `env` of `md.render` can take its place.
    name: "YumePluginOptions",
    claim: `${generic}(value: ours.${type}): theirs.${type} => value;`,
    instead: `${generic}(value: Required<ours.${type}>): theirs.${type} => value;`,
  })),
];

/** TypeScript cannot compare two curried generic guards, even equal ones, until they are applied. */
const typeArguments = { createTokenGuard: "<{ link: { url: string }; rule: { width: number } }>" };

/** Lines of code that compile only if our export can stand in for the published one. */
function claimsAbout({ name, symbol, isValue, isType }) {
  const value = name + (typeArguments[name] ?? "");
  const claims = isValue ? [`(ours.${value}) satisfies typeof theirs.${value};`] : [];
  if (!isType) return claims;
  const all = symbol.declarations[0].typeParameters ?? [];
  // A generic type is compared for any arguments, and again with its defaults.
  for (const count of new Set([all.length, all.filter((each) => !each.default).length])) {
    const parameters = all.slice(0, count);
    const type = count ? `${name}<${parameters.map((each) => each.name.text)}>` : name;
    const generic = count ? `<${parameters.map(declarationOf)}>` : "";
    claims.push(
      `${generic}(value: ours.${type}): theirs.${type} => value;`,
      `${generic}(value: theirs.${type}): ours.${type} => value;`,
    );
  }
  return claims;
}

const declarationOf = ({ name, constraint }) =>
  `${name.text} extends ${constraint?.getText() ?? "unknown"}`;

const withAlternative = (claim) => {
  const exception = exceptions.find((each) => each.claim === claim);
  return exception ? ["// @ts-expect-error", claim, exception.instead] : [claim];
};

const moduleFor = (name) =>
  [
    `import * as ours from "@yume-dsl/${name}";`,
    `import * as theirs from "yume-dsl-${name}";`,
    ...exportsOf[`yume-dsl-${name}`].flatMap(claimsAbout).flatMap(withAlternative),
  ].join("\n");

const program = compile(
  Object.fromEntries(packages.map((name) => [`${name}.ts`, moduleFor(name)])),
);

describe.each(packages)("%s", (name) => {
  test.each(["isValue", "isType"])("has every published export that %s", (kind) => {
    const names = (list) => list.filter((each) => each[kind]).map((each) => each.name);
    const ours = names(exportsOf[`@yume-dsl/${name}`]);
    const theirs = names(exportsOf[`yume-dsl-${name}`]);
    expect(theirs).not.toEqual([]);
    expect(theirs.filter((each) => !ours.includes(each))).toEqual([]);
  });

  test("fits the published types", () => {
    const file = program.getSourceFile(join(root, `${name}.ts`));
    const lines = file.text.split("\n");
    const failures = ts.getPreEmitDiagnostics(program, file).map(({ start, messageText }) => {
      const claim = lines[file.getLineAndCharacterOfPosition(start).line];
      return `${claim}\n${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
    });
    expect(failures.join("\n")).toBe("");
  });
});

test.each(exceptions)("the manual gives the exception for $name", ({ name }) => {
  const { prose } = pages.find(({ path }) => path === "docs/switching.md");
  expect(prose.split("## Differences in types")[1].split("\n## ")[0]).toContain(`\`${name}\``);
});
