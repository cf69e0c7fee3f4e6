// An app's minifier cannot shorten property names, since it does not know which are public. The
// parser's inner names are a good part of its size in a browser, so the build shortens them itself.
// `.ci/run` runs the parser's tests on the result.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";

const SOURCE_FOLDERS = ["packages/rich-text/src", "packages/syntax/src"];

/** These files declare no public type. */
const INNER_FILE = /[\\/](?:(?:scan|build|incremental|stream)[\\/](?!stream\.)[\w-]+|engine)\.ts$/;

const BUILT_IN = [Object, Array, String, Number, Map, Set, RegExp, Error, Function, Int32Array];

const sourcesIn = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => join(folder, name));

/** The members that a file declares, the keys of its object literals, and its strings. */
function namesIn(path: string): Record<"members" | "keys" | "strings", string[]> {
  const file = ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest, true);
  const members: string[] = [];
  const keys: string[] = [];
  const strings: string[] = [];
  const visit = (node: ts.Node): void => {
    const isMember =
      ts.isClassElement(node) ||
      ts.isTypeElement(node) ||
      ts.isParameterPropertyDeclaration(node, node.parent);
    if (isMember && node.name) members.push(node.name.getText());
    if (ts.isObjectLiteralElementLike(node) && node.name) keys.push(node.name.getText());
    if (ts.isStringLiteral(node)) strings.push(node.text);
    node.forEachChild(visit);
  };
  file.forEachChild(visit);
  return { members, keys, strings };
}

/** Names that only inner files declare. Any doubt leaves a name as it is. */
export function innerNames(): RegExp {
  const inner = new Set<string>();
  const kept = new Set(["next", "done", "index", "input", "warn", "isView", "options"]);
  const prototypes = [...BUILT_IN, Object.getPrototypeOf(Int32Array)].map((each) => each.prototype);
  for (const owner of [Math, JSON, ...BUILT_IN, ...prototypes]) {
    for (const name of Object.getOwnPropertyNames(owner)) kept.add(name);
  }
  for (const path of SOURCE_FOLDERS.flatMap(sourcesIn)) {
    const { members, keys, strings } = namesIn(path);
    const isInner = INNER_FILE.test(path);
    if (isInner) for (const name of members) inner.add(name);
    for (const name of isInner ? strings : [...members, ...keys, ...strings]) kept.add(name);
  }
  return new RegExp(`^(?:${[...inner].filter((name) => !kept.has(name)).join("|")})$`);
}
