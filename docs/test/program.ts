import { join } from "node:path";
import ts from "typescript";
import { root } from "./pages";

export function compilerOptions() {
  const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
  return ts.parseJsonConfigFileContent(config, ts.sys, root).options;
}

/** A program over the sources, made of `modules`: code by file name, none of it on disk. */
export function compile(modules) {
  const options = compilerOptions();
  const files = new Map(Object.entries(modules).map(([name, code]) => [join(root, name), code]));
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => files.get(path) ?? ts.sys.readFile(path);
  return ts.createProgram([...files.keys()], options, host);
}

/** What each of `specifiers` exports, by name, with re-exports followed to their declarations. */
export function readExports(specifiers) {
  const program = compile({ "all.ts": specifiers.map((each) => `import "${each}";`).join("\n") });
  const checker = program.getTypeChecker();
  const describe = (exported) => {
    const isAlias = exported.flags & ts.SymbolFlags.Alias;
    const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
    const isTypeOnly = exported.declarations.some(ts.isTypeOnlyExportDeclaration);
    return {
      name: exported.name,
      symbol,
      isValue: Boolean(symbol.flags & ts.SymbolFlags.Value) && !isTypeOnly,
      isType: Boolean(symbol.flags & ts.SymbolFlags.Type),
    };
  };
  const imports = program.getSourceFile(join(root, "all.ts")).statements;
  const entries = imports.map(({ moduleSpecifier }) => [
    moduleSpecifier.text,
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier))
      .map(describe)
      .sort((a, b) => (a.name < b.name ? -1 : 1)),
  ]);
  return { checker, exportsOf: Object.fromEntries(entries) };
}

export const isOurs = (symbol) =>
  symbol?.declarations?.some((node) => !node.getSourceFile().fileName.includes("node_modules"));
export const isPublic = ({ valueDeclaration: node, name }) =>
  !name.startsWith("#") &&
  !(node && ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier);
