import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const LOADED_ON_DEMAND = ["katex", "shiki", "mermaid", "jiti", "vscode-languageserver*"];
const LOADED_ON_DEMAND_BY_COMMAND = ["yaml", "smol-toml"];
const LOADED_ON_DEMAND_BY_CHAT = ["character-entities", "github-slugger"];

/** The minified, gzipped bytes of some exports of a package, with its dependencies but no peer. */
export function sizeOf(specifier: string, exports: string): number {
  const { outputFiles } = buildSync({
    stdin: {
      contents: `export ${exports} from "${specifier}";`,
      resolveDir: fileURLToPath(new URL(".", import.meta.url)),
    },
    bundle: true,
    minify: true,
    format: "esm",
    platform: specifier.endsWith("/cli") ? "node" : "browser",
    external: [
      "react",
      "vue",
      "markdown-it",
      "@codemirror/*",
      ...LOADED_ON_DEMAND,
      ...(specifier.endsWith("/cli") ? LOADED_ON_DEMAND_BY_COMMAND : []),
      ...(specifier.includes("/chat") ? LOADED_ON_DEMAND_BY_CHAT : []),
    ],
    tsconfigRaw: {},
    write: false,
    logLevel: "error",
  });
  return gzipSync(outputFiles[0].contents).length;
}
