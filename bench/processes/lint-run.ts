import { run } from "@yume-dsl/cli";

// A run that finds nothing prints nothing, which leaves standard output to the figures.
const start = performance.now();
const status = await run(["lint", process.argv[2]]);
if (status !== 0) throw new Error(`yume lint exited with ${status}`);
const duration = performance.now() - start;
console.log(JSON.stringify({ duration, peak: process.resourceUsage().maxRSS * 1024 }));
