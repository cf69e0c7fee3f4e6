// Counts work where a timer would measure it, so that a test of growth gives one answer on any
// machine. V8 counts the blocks of code that run, but only in code that is loaded after this file.

import { Session } from "node:inspector/promises";

const session = new Session();
session.connect();
await session.post("Profiler.enable");
await session.post("Profiler.startPreciseCoverage", { callCount: true, detailed: true });

async function takeBlocks() {
  const { result } = await session.post("Profiler.takePreciseCoverage");
  return result
    .filter(({ url }) => url.includes("/packages/") && !url.includes("node_modules"))
    .flatMap(({ functions }) => functions.flatMap(({ ranges }) => ranges))
    .reduce((sum, { count }) => sum + count, 0);
}

/** The searches of the engine are no blocks, so the characters that they pass are counted. */
function charactersSearchedBy(work) {
  const { indexOf, lastIndexOf, includes } = String.prototype;
  const { exec } = RegExp.prototype;
  let passed = 0;
  // `test`, `replace` and the others call this. How far a sticky pattern got in vain is not known.
  RegExp.prototype.exec = function (text) {
    const from = this.global || this.sticky ? this.lastIndex : 0;
    const match = exec.call(this, text);
    if (match) passed += match.index + match[0].length - from;
    else if (!this.sticky && this.source[0] !== "^") passed += Math.max(0, `${text}`.length - from);
    return match;
  };
  Object.assign(String.prototype, {
    indexOf(token, from = 0) {
      const at = indexOf.call(this, token, from);
      passed += Math.max(0, (at < 0 ? this.length : at) - from);
      return at;
    },
    lastIndexOf(token, from = this.length) {
      const at = lastIndexOf.call(this, token, from);
      passed += from - at;
      return at;
    },
    includes(token, from) {
      return this.indexOf(token, from) >= 0;
    },
  });
  try {
    work();
  } finally {
    Object.assign(String.prototype, { indexOf, lastIndexOf, includes });
    RegExp.prototype.exec = exec;
  }
  return passed;
}

export async function stepsOf(work) {
  await takeBlocks();
  return charactersSearchedBy(work) + (await takeBlocks());
}

/** The steps for four times the size over those for one: 4 if they are linear, 16 if quadratic. */
export async function growthOf(size, work) {
  // The first call also fills the tables of a syntax.
  work(size);
  const small = await stepsOf(() => work(size));
  return (await stepsOf(() => work(4 * size))) / small;
}
