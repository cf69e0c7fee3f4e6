import { defineConfig } from "vite";
import { sourceAliases } from "../../playground/source-aliases";

// The aliases let the example run in a clone that is not built. A project of yours needs no config.
export default defineConfig({ base: "./", resolve: { alias: sourceAliases } });
