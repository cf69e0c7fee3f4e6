import { fileURLToPath } from "node:url";
import { run } from "../src/index";

const sample = fileURLToPath(new URL("../../../docs/sample.yume", import.meta.url));
const args = process.argv.slice(2);

// pnpm runs a script in the project's root, but a path is relative to where the user typed it.
process.chdir(process.env.INIT_CWD ?? ".");
process.exitCode = await run(["render", ...(args.length > 0 ? args : [sample])]);
