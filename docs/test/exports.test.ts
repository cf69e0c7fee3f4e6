// An export is a promise. After a deliberate change, renew the lists with `vitest run exports -u`.

import ts from "typescript";
import { describe, expect, test } from "vitest";
import { entryPoints } from "../.vitepress/entry-points.js";
import { exportListOf } from "./pages";
import { isOurs, isPublic, readExports } from "./program";

const specifiers = entryPoints.map(({ specifier }) => specifier);
const { checker, exportsOf } = readExports(specifiers);

/** Leaves out the arguments that a library fills in by default, as in `Iterable<T, any, any>`. */
function givenArguments(symbol, types = []) {
  const parameters = symbol?.declarations?.find((node) => node.typeParameters)?.typeParameters;
  return types.filter((type, index) => {
    const fallback = parameters?.[index]?.default;
    return isOurs(symbol) || !fallback || checker.getTypeFromTypeNode(fallback) !== type;
  });
}

/** The types that `type` is made of. Those of other libraries are opaque but for their arguments. */
function partsOf(type) {
  if (type.aliasSymbol && !isOurs(type.aliasSymbol)) {
    return givenArguments(type.aliasSymbol, type.aliasTypeArguments);
  }
  // `origin` is a union as it was written, before the unions of other libraries were spread in it.
  if (type.isUnionOrIntersection()) return type.origin?.types ?? type.types;
  if (type.isTypeParameter()) return [type.getConstraint(), type.getDefault()].filter(Boolean);
  if (!(type.flags & ts.TypeFlags.Object)) return [];
  const isReference = type.objectFlags & ts.ObjectFlags.Reference;
  const parts = isReference ? givenArguments(type.symbol, checker.getTypeArguments(type)) : [];
  if (!isOurs(type.symbol)) return parts;
  const signatures = [...type.getCallSignatures(), ...type.getConstructSignatures()];
  // The compiler gives a generic class a `prototype` whose type arguments are `any`.
  const members = type
    .getProperties()
    .filter((each) => isPublic(each) && each.name !== "prototype");
  return [
    ...parts,
    ...[...members, ...signatures.flatMap((each) => each.parameters)].map(checker.getTypeOfSymbol),
    ...signatures.map((each) => each.getReturnType()),
    ...checker.getIndexInfosOfType(type).map((each) => each.type),
  ];
}

function hasAny({ symbol, isValue, isType }) {
  const types = new Set();
  if (isValue) types.add(checker.getTypeOfSymbol(symbol));
  if (isType) types.add(checker.getDeclaredTypeOfSymbol(symbol));
  for (const type of types) {
    if (type.flags & ts.TypeFlags.Any) return true;
    for (const part of partsOf(type)) types.add(part);
  }
  return false;
}

const isDocumented = ({ symbol }) =>
  symbol.getDocumentationComment(checker).length > 0 ||
  symbol.getJsDocTags(checker).some((tag) => tag.name === "deprecated" && tag.text);

/** The types of options that an export is, or that it takes as a parameter. */
function optionTypesOf({ name, symbol, isType, isValue }) {
  const isOptions =
    isType && /(?:Options|Config|Spelling|(?<!Tag|Token|Fence|Element)Props)$/.test(name);
  const type = isValue ? checker.getTypeOfSymbol(symbol) : undefined;
  const parameters = [
    ...(type?.getCallSignatures() ?? []),
    ...(type?.getConstructSignatures() ?? []),
  ]
    .flatMap((signature) => signature.parameters)
    .filter((parameter) => /(?:options|config|defaults|settings)$/i.test(parameter.name));
  return [
    ...(isOptions ? [checker.getDeclaredTypeOfSymbol(symbol)] : []),
    ...parameters.map((parameter) => checker.getTypeOfSymbol(parameter).getNonNullableType()),
  ];
}

function statesNoDefault(option) {
  const comment = ts.displayPartsToString(option.getDocumentationComment(checker));
  const isDeprecated = option.getJsDocTags(checker).some((tag) => tag.name === "deprecated");
  const isOptional = option.flags & ts.SymbolFlags.Optional;
  return isOptional && isOurs(option) && !isDeprecated && !/\bDefault:\s/.test(comment);
}

describe.each(specifiers)("%s", (entryPoint) => {
  const exported = exportsOf[entryPoint];
  const namesWhere = (holds) => exported.filter(holds).map(({ name }) => name);

  test("exports what it has promised", async () => {
    const lines = exported.map(({ name, isValue }) => `${isValue ? "" : "type "}${name}\n`);
    await expect(lines.join("")).toMatchFileSnapshot(exportListOf(entryPoint));
  });

  test("has a doc comment on each export", () => {
    expect(namesWhere((each) => !isDocumented(each))).toEqual([]);
  });

  test("states the default of each option", () => {
    const silent = exported.flatMap((each) =>
      optionTypesOf(each)
        .flatMap((type) => type.getProperties().filter(statesNoDefault))
        .map((option) => `${each.name}.${option.name}`),
    );
    expect(silent).toEqual([]);
  });

  test("has no `any` in a signature", () => {
    expect(namesWhere(hasAny)).toEqual([]);
  });
});
