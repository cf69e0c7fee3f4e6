import { fileURLToPath } from "node:url";
import sirv from "sirv";
import type { Plugin } from "vite";

const BASE = "/playground/";
const manual = fileURLToPath(new URL("../../../docs/.vitepress/dist", import.meta.url));

/** Gives the development server the layout of the site, so that the link to the manual works. */
export const manualBeside: Plugin = {
  name: "manual-beside",
  apply: "serve",
  config: () => ({ base: BASE }),
  configureServer({ middlewares }) {
    const serveManual = sirv(manual, { dev: true });
    middlewares.use((request, response, next) => {
      if (request.url!.startsWith(BASE)) return next();
      serveManual(request, response, () => {
        response.writeHead(404, { "content-type": "text/plain" });
        response.end(
          `The playground is at ${BASE}. To build the manual, run: corepack pnpm run build`,
        );
      });
    });
  },
};
