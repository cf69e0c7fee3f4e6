import { fileURLToPath } from "node:url";

/** The built `yume`. */
export const BIN = fileURLToPath(new URL("../packages/cli/dist/bin.js", import.meta.url));
