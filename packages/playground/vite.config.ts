import { createHash } from "node:crypto";
import { defineConfig, type Plugin } from "vite";
import { manualBeside } from "./scripts/manual-beside";
import { sourceAliases } from "./source-aliases";

/** The page's URLs are relative, and some servers answer a folder's name without adding the slash. */
const ADD_SLASH = String.raw`if (!/(\/|\.html)$/.test(location.pathname)) location.replace(location.pathname + "/" + location.search + location.hash)`;

const POLICY = [
  "default-src 'none'",
  `script-src 'self' 'sha256-${createHash("sha256").update(ADD_SLASH).digest("base64")}'`,
  // CodeMirror writes its styles into the page.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: https:",
  "font-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

/** In the page itself, so that they hold on any host. The development server needs a socket. */
const forAnyHost: Plugin = {
  name: "for-any-host",
  apply: "build",
  transformIndexHtml: (html) =>
    html.replace(
      "<title>",
      () =>
        `<meta http-equiv="Content-Security-Policy" content="${POLICY}" />\n    <script>${ADD_SLASH}</script>\n    <title>`,
    ),
};

export default defineConfig({
  base: "./",
  plugins: [forAnyHost, manualBeside],
  resolve: { alias: sourceAliases },
  server: { host: "localhost" },
  preview: { host: "localhost" },
  build: { chunkSizeWarningLimit: 1600, reportCompressedSize: false },
});
