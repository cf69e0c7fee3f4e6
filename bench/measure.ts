import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { Bench } from "tinybench";

const ROUNDS = 15;
const PROCESSES = 5;

export const median = (values: number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1];

const geometricMean = (values: number[]): number =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/**
 * The median time of each task, of rounds in which they took turns. A shared machine changes its
 * pace from second to second, so each round is first scaled to the usual pace.
 */
export function mediansOf(rounds: number[][]): number[] {
  const paces = rounds.map(geometricMean);
  const usual = median(paces);
  return rounds[0].map(
    (_, task) => usual * median(rounds.map((round, index) => round[task] / paces[index])),
  );
}

/** The mean time of each task in milliseconds, garbage collection included. */
export function time(tasks: (() => unknown)[], milliseconds = 80): number[] {
  const rounds = Array.from({ length: ROUNDS }, (_, round) => {
    const bench = new Bench({
      time: milliseconds,
      iterations: 2,
      warmupTime: round === 0 ? 3 * milliseconds : milliseconds / 8,
      warmupIterations: 1,
      throws: true,
    });
    tasks.forEach((task, index) => bench.add(String(index), () => void task()));
    return bench.runSync().map((task) => task.result!.latency.mean);
  });
  return mediansOf(rounds);
}

/** The fastest of a few runs in milliseconds, for work too slow to repeat often. */
export function fastestOf(runs: number, task: () => unknown): number {
  const durations = Array.from({ length: runs }, () => {
    const start = performance.now();
    task();
    return performance.now() - start;
  });
  return Math.min(...durations);
}

/** Runs a script from `bench/processes` in a process of its own, and parses the JSON it prints. */
export const inProcess = <T>(script: string, ...args: string[]): T =>
  inProcessWithHeap(8192, script, ...args);

/** Within one process the engine may favour either of two codes by a fifth, so the median of these counts. */
export const inProcesses = <T>(script: string, ...args: string[]): T[] =>
  Array.from({ length: PROCESSES }, () => inProcess<T>(script, ...args));

/** Like `inProcess`, in a heap of at most so many megabytes. */
export function inProcessWithHeap<T>(megabytes: number, script: string, ...args: string[]): T {
  const path = fileURLToPath(new URL(`processes/${script}.ts`, import.meta.url));
  const flags = [...process.execArgv, "--expose-gc", `--max-old-space-size=${megabytes}`];
  return JSON.parse(
    execFileSync(process.execPath, [...flags, path, ...args], { encoding: "utf8" }),
  );
}
