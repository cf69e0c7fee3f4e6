import { defineConfig, type Plugin } from "vite";
import { sourceAliases } from "./source-aliases";

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  // CodeMirror writes its styles into the page.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: https:",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

/** In the page itself, so that it holds on any host. The development server needs a socket. */
const contentSecurityPolicy: Plugin = {
  name: "content-security-policy",
  apply: "build",
  transformIndexHtml: (html) =>
    html.replace(
      "<title>",
      `<meta http-equiv="Content-Security-Policy" content="${POLICY}" />\n    <title>`,
    ),
};

export default defineConfig({
  base: "./",
  plugins: [contentSecurityPolicy],
  resolve: { alias: sourceAliases },
  server: { host: "localhost" },
  preview: { host: "localhost" },
  build: { chunkSizeWarningLimit: 1200 },
});
