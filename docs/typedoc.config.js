// The API reference: one page for each entry point, made of the types and their doc comments.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Converter, ReflectionKind, RendererEvent } from "typedoc";
import { ModuleRouter } from "typedoc-plugin-markdown";
import { entryPoints, root } from "./.vitepress/entry-points.js";

/** TypeDoc would name a page after the path of its source. */
function nameAsImported({ converter }) {
  converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const module of project.children) {
      const { fileName } = project.getSymbolIdFromReflection(module);
      const { specifier } = entryPoints.find(({ source }) => join(root, source) === join(fileName));
      module.name = specifier;
    }
  });
}

/** Only entry points have pages, but the type `Extensions` would take the name of `/extensions`. */
class EntryPointRouter extends ModuleRouter {
  getFileName(baseName) {
    return baseName + this.extension;
  }
}

const addRouter = ({ renderer }) => renderer.defineRouter("entry-point", EntryPointRouter);

/** The type of a flag follows from its list of values, which TypeDoc would show as its default. */
function dropListsOfValues({ converter }) {
  converter.on(Converter.EVENT_RESOLVE, (_, reflection) => {
    if (reflection.kindOf(ReflectionKind.Property)) delete reflection.defaultValue;
  });
}

/** The pages link a name to the file that declares it, and the site looks its place up here. */
function listPlaces({ renderer }) {
  renderer.on(RendererEvent.END, ({ project, outputDirectory }) => {
    const places = project.children
      .flatMap((module) => module.children ?? [])
      .filter((each) => !each.kindOf(ReflectionKind.Reference))
      .map((each) => ({
        name: each.name,
        file: join(project.getSymbolIdFromReflection(each).fileName),
        url: renderer.router.getFullUrl(each),
      }));
    writeFileSync(join(outputDirectory, "places.json"), JSON.stringify(places));
  });
}

export default {
  name: "API reference",
  entryPoints: entryPoints.map(({ source }) => join(root, source)),
  tsconfig: join(root, "docs/tsconfig.api.json"),
  plugin: ["typedoc-plugin-markdown", nameAsImported, addRouter, dropListsOfValues, listPlaces],
  out: "api",
  router: "entry-point",
  entryFileName: "index",
  excludeScopesInPaths: true,
  readme: "none",
  groupOrder: ["Functions", "Classes", "Variables", "Interfaces", "Type Aliases", "*"],
  // `corepack pnpm typecheck` does that.
  skipErrorChecking: true,
  treatWarningsAsErrors: true,
  // A public type may be made of others that have no name for users.
  validation: { notExported: false },
  logLevel: "Warn",
  disableSources: true,
  excludeExternals: true,
  excludeProtected: true,
  hideBreadcrumbs: true,
  hidePageHeader: true,
  useCodeBlocks: true,
  expandParameters: true,
  parametersFormat: "table",
  interfacePropertiesFormat: "table",
  classPropertiesFormat: "table",
  typeAliasPropertiesFormat: "table",
  typeDeclarationFormat: "table",
  tableColumnSettings: { hideInherited: true, hideOverrides: true, hideModifiers: true },
};
