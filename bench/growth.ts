import { fastestOf } from "./measure";
import { ms, times } from "./table";

export const GROWTH_HEAD = ["Work", "Families", "Median", "Worst", "Slowest at 1 MB"];

/** How much longer `work` takes on 1 MB than on 100 KB. `BENCH_DETAIL=1` shows every family. */
export function growthRow(
  name: string,
  families: Record<string, (size: number) => string>,
  work: (text: string) => unknown,
): string[] {
  const results = Object.entries(families).map(([family, generate]) => {
    const [small, large] = [100_000, 1_000_000].map((size) =>
      Buffer.from(generate(size)).toString(),
    );
    // Ten results are kept, so that the collector has as much to move in both tasks.
    const tenSmall = (): unknown => Array.from({ length: 10 }, () => work(small));
    const [ten, one] = [tenSmall, () => work(large)].map((task) => fastestOf(2, task));
    const ratio = (one / ten) * 10;
    if (process.env.BENCH_DETAIL) console.error(`${family}: ${times(ratio)}, ${ms(one)}`);
    return { family, ratio, duration: one };
  });
  const byRatio = results.toSorted((a, b) => b.ratio - a.ratio);
  const [slowest] = results.toSorted((a, b) => b.duration - a.duration);
  return [
    name,
    String(results.length),
    times(byRatio[results.length >> 1].ratio),
    `${times(byRatio[0].ratio)} (${byRatio[0].family})`,
    `${ms(slowest.duration)} (${slowest.family})`,
  ];
}
