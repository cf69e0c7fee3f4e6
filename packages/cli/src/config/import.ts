import { statSync } from "node:fs";
import { pathToFileURL } from "node:url";

/** What Node says of a module that it has taken for CommonJS. */
const NOT_A_MODULE = /import statement outside a module|^Unexpected token 'export'/;

/** The CommonJS build with shared chunks would turn a plain `import()` into `require()`. */
export const importUrl = (url: string): Promise<object> =>
  new Function("url", "return import(url)")(url);

/** Node ends a process that has only such a wait left, with no word of the cause. */
function unlessStuck<Result>(loading: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const fail = (): void => reject(new Error("it waits for a promise that never settles"));
    process.once("beforeExit", fail);
    void loading.then(resolve, reject).finally(() => process.off("beforeExit", fail));
  });
}

function importJavaScript(path: string): Promise<object> {
  return importUrl(pathToFileURL(path).href).catch((error: unknown) => {
    if (!(error instanceof SyntaxError) || !NOT_A_MODULE.test(error.message)) throw error;
    const advice = 'end its name in .mjs, or put "type": "module" in package.json';
    throw new Error(`${error.message}; ${advice}`, { cause: error });
  });
}

/** Node 20 cannot read types, and later versions only some. Other runs do not pay for the loader. */
async function importTypeScript(path: string): Promise<object> {
  const { createJiti } = await import("jiti");
  // Without a `node_modules`, its cache would be a folder that every user can write to.
  const jiti = createJiti(path, { fsCache: false, interopDefault: false });
  const exported = await jiti.import<{ __esModule?: boolean }>(path);
  return exported?.__esModule || "default" in Object(exported) ? exported : { default: exported };
}

/** Runs a config file, and gives its default export. */
export async function importConfig(path: string): Promise<unknown> {
  if (statSync(path).isDirectory()) throw new Error("it is a folder");
  const module = await unlessStuck(
    (/\.[cm]?ts$/.test(path) ? importTypeScript : importJavaScript)(path),
  );
  if (!("default" in module)) throw new Error("it has no default export");
  // CommonJS that was compiled from a module has its default export one level down.
  const exported = module.default as { __esModule?: boolean; default?: unknown } | undefined;
  return exported?.__esModule ? exported.default : exported;
}
