// Compares the types of a release with today's, member by member. Plain assignability would not do: it
// fails for classes with private members, for generics, and for a union that has gained a member.

import { existsSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { entryPoints } from "../.vitepress/entry-points.js";
import { exportListOf, root } from "./pages";
import { compilerOptions, isOurs, isPublic } from "./program";

/** One program with the sources of both checkouts, in which each imports its own packages. */
function compileBoth(checkout, sources) {
  const options = compilerOptions();
  const host = ts.createCompilerHost(options);
  host.resolveModuleNameLiterals = (literals, file) => {
    const baseUrl = file.startsWith(checkout) ? checkout : root;
    return literals.map(({ text }) =>
      ts.resolveModuleName(text, file, { ...options, baseUrl }, host),
    );
  };
  const files = sources.flatMap((source) => [join(checkout, source), join(root, source)]);
  return ts.createProgram(files, options, host);
}

const isOptional = ({ flags }) => Boolean(flags & ts.SymbolFlags.Optional);
const SIMPLE =
  ts.TypeFlags.StringLike |
  ts.TypeFlags.NumberLike |
  ts.TypeFlags.BooleanLike |
  ts.TypeFlags.Null |
  ts.TypeFlags.Undefined;

/**
 * Lists the changes that would break a program. A value that the program passes in must still be
 * accepted, and one that it gets out must have all that it had.
 */
function breaksBetween(checker, pairs) {
  const breaks = [];
  const seen = new Set();
  const partsOf = (type) => (type.isUnion() ? type.types : [type]);
  const objectsOf = (type) => partsOf(type).filter(({ flags }) => !(flags & SIMPLE));

  function compareSimpleParts(path, old, now, isInput) {
    const [from, to] = isInput ? [old, now] : [now, old];
    const isGeneric = partsOf(to).some(({ flags }) => flags & ts.TypeFlags.Instantiable);
    for (const part of partsOf(from).filter(({ flags }) => flags & SIMPLE)) {
      // A result may have a new code or kind.
      if (isGeneric || (!isInput && part.isStringLiteral())) continue;
      if (!checker.isTypeAssignableTo(part, to))
        breaks.push(`${path} ${isInput ? "refuses" : "may be"} ${checker.typeToString(part)}`);
    }
  }

  function compareMembers(path, old, now, isInput) {
    for (const member of old.getProperties().filter((each) => isOurs(each) && isPublic(each))) {
      const current = now.getProperty(member.name);
      const types = current && [member, current].map(checker.getTypeOfSymbol);
      if (current) pairs.push([`${path}.${member.name}`, ...types, isInput]);
      else if (!member.name.startsWith("__@")) breaks.push(`${path}.${member.name} is gone`);
    }
    for (const member of isInput ? now.getProperties().filter(isOurs) : []) {
      if (
        !isOptional(member) &&
        !old.getProperty(member.name) &&
        isPublic(member) &&
        !member.name.startsWith("__@")
      )
        breaks.push(`${path}.${member.name} is required`);
    }
  }

  function compareSignatures(path, old, now, isInput) {
    const [before, after] = [old, now].map((type) => [
      ...type.getCallSignatures(),
      ...type.getConstructSignatures(),
    ]);
    for (const [index, signature] of before.entries()) {
      const current = after[index];
      if (!current) return void (isInput || breaks.push(`${path} cannot be called as before`));
      if (!isInput && current.minArgumentCount > signature.minArgumentCount)
        breaks.push(`${path} needs more arguments`);
      for (const [at, parameter] of signature.parameters.entries()) {
        if (!current.parameters[at]) return breaks.push(`${path} has fewer parameters`);
        const types = [parameter, current.parameters[at]].map(checker.getTypeOfSymbol);
        pairs.push([`${path}(${parameter.name})`, ...types, !isInput]);
      }
      pairs.push([`${path}()`, signature.getReturnType(), current.getReturnType(), isInput]);
    }
  }

  // The list grows while it is walked. Generic methods make new types without end, hence the limit.
  for (const [path, old, now, isInput] of pairs) {
    const key = `${old.id} ${now.id} ${isInput}`;
    if (old === now || seen.has(key) || path.split(/[.(]/).length > 8) continue;
    seen.add(key);
    compareSimpleParts(path, old, now, isInput);
    const [before, after] = [old, now].map(objectsOf);
    if (before.length !== 1 || after.length !== 1) continue;
    if ([before[0], after[0]].every((type) => checker.isArrayType(type))) {
      pairs.push([
        `${path}[]`,
        ...[before[0], after[0]].map((type) => checker.getTypeArguments(type)[0]),
        isInput,
      ]);
    } else if (!((before[0].flags | after[0].flags) & ts.TypeFlags.Instantiable)) {
      compareMembers(path, before[0], after[0], isInput);
      compareSignatures(path, before[0], after[0], isInput);
    }
  }
  return breaks;
}

export function compareTypes(checkout) {
  const released = entryPoints.filter(({ specifier }) =>
    existsSync(exportListOf(specifier).replace(root, `${checkout}/`)),
  );
  const program = compileBoth(
    checkout,
    released.map(({ source }) => source),
  );
  const checker = program.getTypeChecker();
  const exportsOf = (file) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
  function typeOf(exported) {
    const symbol =
      exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    return symbol.flags & ts.SymbolFlags.Value
      ? checker.getTypeOfSymbol(symbol)
      : checker.getDeclaredTypeOfSymbol(symbol);
  }
  const pairs = released.flatMap(({ specifier, source }) => {
    const [before, now] = [checkout, root].map((each) => exportsOf(join(each, source)));
    return before.map((old) => [
      `${specifier} ${old.name}`,
      typeOf(old),
      typeOf(now.find(({ name }) => name === old.name)),
      /(?:Options|Config|Input)$/.test(old.name),
    ]);
  });
  const incompatible = breaksBetween(checker, pairs);
  return { compared: pairs.length, incompatible };
}
