import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import {
  describeInBrowser,
  DEVELOPMENT_BUILDS,
  launchBrowser,
} from "../../../playground/test/support/browser";
import manifest from "../../package.json";

const pathOf = (path) => fileURLToPath(new URL(path, import.meta.url));

/** The folder from which each set of peers is found. */
const PEERS = { newest: pathOf("../../../.."), oldest: pathOf("../oldest-peers") };

const bundle = (folder) =>
  buildSync({
    entryPoints: [pathOf("components-page.ts")],
    absWorkingDir: folder,
    // An alias is looked up from the working folder, wherever it is imported.
    alias: { react: "react", "react-dom": "react-dom", vue: "vue" },
    tsconfig: pathOf("../../../../tsconfig.json"),
    bundle: true,
    write: false,
    logLevel: "error",
    define: DEVELOPMENT_BUILDS,
  }).outputFiles[0].text;

/** Runs some tests in Chromium, with the newest and the oldest React and Vue. None may warn. */
export function describeInEachFramework(name, body) {
  describeInBrowser(name, () => {
    let browser;
    beforeAll(async () => void (browser = await launchBrowser()));
    afterAll(() => browser?.close());

    describe.each(Object.keys(PEERS))("with the %s", (age) => {
      let page;
      const warnings = [];
      const evaluate = (...given) => page.evaluate(...given);

      beforeAll(async () => {
        page = await browser.newPage();
        await page.route("**", (route) => route.fulfill({ status: 204 }));
        page.on("pageerror", (error) => warnings.push(error.message));
        page.on("console", (message) => {
          // React preloads each image, and a blank page cannot resolve a relative URL.
          if (message.text().startsWith("<link rel=preload>")) return;
          if (["warning", "error"].includes(message.type())) warnings.push(message.text());
        });
        await page.setContent("<!doctype html><body>");
        await page.addScriptTag({ content: bundle(PEERS[age]) });
      });
      afterEach(() => expect(warnings.splice(0)).toEqual([]));

      describe.each(["react", "vue"])("%s", (framework) => {
        test(`the version is ${age === "oldest" ? "" : "not "}the lowest that we claim`, async () => {
          const version = await evaluate((name) => window.frameworks[name].version, framework);
          const [major, minor = 0] = manifest.peerDependencies[framework]
            .slice(">=".length)
            .split(".");
          expect(version.startsWith(`${major}.${minor}.0`)).toBe(age === "oldest");
        });

        /** Renders each set of props as a server does, and expects hydration to keep every node. */
        async function hydrate(name, all) {
          const changed = await evaluate(
            async ([framework, name, json]) => {
              const changed = [];
              for (const props of JSON.parse(json)) {
                const box = window.newBox();
                const html = await window.frameworks[framework].toPage(name, props);
                box.innerHTML = html;
                const before = [...box.querySelectorAll("div *")];
                await window.frameworks[framework].hydrate(box, name, props);
                if (!before.every((node) => node.isConnected)) changed.push(html);
                box.remove();
              }
              return changed;
            },
            [framework, name, JSON.stringify(all)],
          );
          expect(changed).toEqual([]);
        }

        body(framework, { evaluate, hydrate, warnings });
      });
    });
  });
}
