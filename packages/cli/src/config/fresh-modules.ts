// Node runs a module once for each URL, and never forgets it. So that a config can be run again
// with the files that it imports, a hook adds a number to their URLs. Packages keep theirs.

import { realpathSync } from "node:fs";
import modules, { createRequire } from "node:module";
import { sep } from "node:path";
import { fileURLToPath } from "node:url";
import { MessageChannel, type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import { importUrl } from "./import";

const enum Cell {
  Round,
  /** How many configs are being run. At other times the hook leaves new URLs alone. */
  Running,
  Count,
}

/** Before Node 22.15 it runs on a thread of its own, so it is source text, which any bundle can carry. */
const HOOK = String.raw`
let port, cells;
export const initialize = (data) => void ({ port, cells } = data);
const isPackage = (url) => !url.startsWith("file:") || url.includes("/node_modules/");
export function resolve(specifier, context, next) {
  const inherited = /[?&]yume-round=(\d+)/.exec(context.parentURL)?.[1];
  const isRelative = inherited && /^\.\.?\//.test(specifier);
  const isRun = /^(?:file:|\/)/.test(specifier) && Atomics.load(cells, ${Cell.Running}) > 0;
  const isRequired = [...context.conditions].includes("require");
  if (isRequired || (!isRelative && !isRun)) return next(specifier, context);
  // It may not exist yet.
  const named = new URL(specifier, context.parentURL).href;
  if (!isPackage(named)) port.postMessage(named);
  const renew = (resolved) => {
    if (isPackage(resolved.url)) return resolved;
    const url = new URL(resolved.url);
    url.searchParams.set("yume-round", inherited ?? Atomics.load(cells, ${Cell.Round}));
    return { ...resolved, url: url.href };
  };
  const resolved = next(specifier, context);
  return resolved.then ? resolved.then(renew) : renew(resolved);
}`;

interface Hook {
  port: MessagePort;
  cells: Int32Array;
}

let hook: Hook | undefined;
let registering: Promise<Hook> | undefined;
const files = new Set<string>();

async function registerHook(): Promise<Hook> {
  const { port1, port2 } = new MessageChannel();
  const cells = new Int32Array(new SharedArrayBuffer(Cell.Count * Int32Array.BYTES_PER_ELEMENT));
  const url = `data:text/javascript,${encodeURIComponent(HOOK)}`;
  const data = { port: port2, cells };
  // Node 26 deprecates `register`, and Node 20 has nothing else.
  const { registerHooks } = modules as { registerHooks?: (hooks: { resolve: unknown }) => void };
  if (registerHooks) {
    const { initialize, resolve } = (await importUrl(url)) as Record<string, (given: Hook) => void>;
    initialize(data);
    registerHooks({ resolve });
  } else modules.register(url, { data, transferList: [port2] });
  return (hook = { port: port1, cells });
}

/** CommonJS and compiled TypeScript are kept here, with what each has imported. */
const requireCache = (): NodeJS.Require["cache"] => createRequire(process.execPath).cache;

/** The JavaScript files that were CommonJS when they were last run. */
const commonJs = new Set<string>();

/**
 * To find the exports of a CommonJS file, `import()` puts empty modules in the cache for what it
 * requires. Node 26 takes those for a circle when the file is run a second time, and gives `{}`.
 */
function requireAgain(path: string): void {
  try {
    if (commonJs.delete(path)) createRequire(path)(path);
  } catch {
    // The import that follows reports it.
  }
}

/** Runs `load`, which imports the config at `path`, and then tells of every file that configs use. */
export async function withFreshModules<Result>(
  path: string,
  load: () => Promise<Result>,
  onFile: (path: string) => void,
): Promise<Result> {
  const { port, cells } = await (registering ??= registerHook());
  files.add(path).forEach((file) => onFile(file));
  Atomics.add(cells, Cell.Running, 1);
  try {
    requireAgain(path);
    return await load();
  } finally {
    Atomics.sub(cells, Cell.Running, 1);
    for (let got; (got = receiveMessageOnPort(port));)
      files.add(fileURLToPath(got.message as string));
    for (const file of files) {
      onFile(file);
      for (const { filename } of cachedModuleOf(file)?.children ?? []) {
        if (filename && !filename.includes(`${sep}node_modules${sep}`)) files.add(filename);
      }
    }
  }
}

function cachedModuleOf(path: string): NodeJS.Module | undefined {
  try {
    return requireCache()[realpathSync(path)];
  } catch {
    return undefined;
  }
}

/** Makes the next imports run those files again. */
export function forgetModules(): void {
  if (hook) Atomics.add(hook.cells, Cell.Round, 1);
  for (const file of files) {
    const cached = cachedModuleOf(file);
    if (cached && /\.c?js$/.test(file)) commonJs.add(file);
    delete requireCache()[cached?.filename ?? file];
  }
}
