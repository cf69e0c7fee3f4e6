import { run } from "@yume-dsl/cli";

const start = performance.now();
const status = await run(["render", process.argv[2], "--out", `${process.argv[2]}.html`]);
if (status !== 0) throw new Error(`yume render exited with ${status}`);
const duration = performance.now() - start;
console.log(JSON.stringify({ duration, peak: process.resourceUsage().maxRSS * 1024 }));
