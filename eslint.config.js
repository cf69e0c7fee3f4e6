import { builtinModules } from "node:module";
import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

const noNodeApi = "Libraries run in browsers too.";

export default defineConfig(
  { ignores: ["**/dist", "**/.astro", "**/.vitepress/{cache,.temp}", "docs/test/examples"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: [
      "packages/playground/src/**",
      "packages/vite/example/main.js",
      "packages/chat/test/page/**",
      "bench/pages/**",
    ],
    languageOptions: { globals: globals.browser },
  },
  {
    files: ["packages/*/src/**", "bench/**/*.ts"],
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/consistent-type-imports": "error",
    },
  },
  {
    files: ["**/*.test.ts"],
    rules: {
      "no-restricted-syntax": [
        "error",
        ...[
          "Property[key.name=/^(seed|numRuns)$/]",
          "CallExpression[callee.object.name=fc][callee.property.name=/^(assert|check|sample)$/]:matches([arguments.length=1], [arguments.1.type=Literal])",
        ].map((selector) => ({
          selector,
          message: "Pass `runs(count)`, which obeys PROPERTY_SEED.",
        })),
      ],
    },
  },
  {
    files: ["packages/*/src/**"],
    // The last imports only the types of Node's modules.
    ignores: ["packages/{cli,vite,prettier-plugin}/**", "packages/render/src/internal/files.ts"],
    rules: {
      "no-restricted-globals": ["error", "process", "Buffer", "require"],
      "no-restricted-imports": [
        "error",
        {
          paths: builtinModules.map((name) => ({ name, message: noNodeApi })),
          patterns: [
            { group: ["node:*"], message: noNodeApi },
            { group: ["**/src/**"], message: "Import a package through its entry point." },
          ],
        },
      ],
    },
  },
);
