import { run } from "@yume-dsl/cli";

// The command must print nothing, which leaves standard output to the figures.
const args = process.argv.slice(2);
const start = performance.now();
const status = await run(args);
if (status !== 0) throw new Error(`yume ${args[0]} exited with ${status}`);
const duration = performance.now() - start;
console.log(JSON.stringify({ duration, peak: process.resourceUsage().maxRSS * 1024 }));
