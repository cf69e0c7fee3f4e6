// Runs one version of Vite in a process of its own, since Vitest would load the config itself.
// It answers each message with a module's exports, or with the error of loading it.

import { pathToFileURL } from "node:url";
import yume from "../../dist/index.js";

const [name, root] = process.argv.slice(2);
const vite = await import(name);
const warnings = [];
const customLogger = { ...vite.createLogger("silent"), warn: (text) => warnings.push(text) };
const config = { root, configFile: false, logLevel: "warn", customLogger, plugins: [yume()] };
let server;

async function build(entry) {
  await vite.build({
    ...config,
    base: "/b&se/",
    build: {
      ssr: entry,
      ssrEmitAssets: true,
      rollupOptions: { output: { entryFileNames: "out.mjs" } },
    },
  });
  return import(pathToFileURL(`${root}/dist/out.mjs`));
}

async function serve(entry) {
  server ??= await (await vite.createServer({ ...config, server: { host: "127.0.0.1" } })).listen();
  return { ...(await server.ssrLoadModule(`/${entry}`)), url: server.resolvedUrls.local[0] };
}

process.on("message", async ([command, entry]) => {
  const run = command === "build" ? build : serve;
  const result = await run(entry).catch(({ message }) => ({ error: message }));
  process.send({ ...result, warnings: warnings.splice(0) });
});
