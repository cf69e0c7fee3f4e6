import { fileURLToPath } from "node:url";
import { register } from "tsx/esm/api";

// Nothing is built when a fresh clone is linted, so the plugin and the examples' configs run from source.
register({ tsconfig: fileURLToPath(new URL("tsconfig.json", import.meta.url)) });
const { default: yume } = await import("./packages/prettier-plugin/src/index.ts");

export default {
  plugins: [yume],
  printWidth: 100,
  overrides: [
    { files: "*.{md,mdx}", options: { embeddedLanguageFormatting: "off", proseWrap: "always" } },
    // Prettier would join the lines of an alert or of VitePress's containers.
    {
      files: ["docs/sample.md", "packages/playground/samples/*", "packages/vitepress/example/*"],
      options: { proseWrap: "preserve" },
    },
  ],
};
