// npm runs only `prepare` when it installs this package from git, so it must be built here. pnpm also
// runs it in every clone, which needs no build, and runs `prepack` itself when it installs from git.

import { execSync } from "node:child_process";
import { existsSync } from "node:fs";

const isInstalledByPnpm = existsSync("node_modules/.pnpm");
// npm asks twice.
const isBuilt = existsSync("dist");
if (!isInstalledByPnpm && !isBuilt) execSync("npm run prepack", { stdio: "inherit" });
