import { pathToFileURL } from "node:url";
import { coldStartsOf } from "../cold-start";
import { inProcesses, median } from "../measure";
import { LAST_RELEASE, releasedFile } from "../release";
import { ms, type Table } from "../table";

const rowOf = (name: string, runs: number[][]): string[] => [
  name,
  `${median(runs.map(([now, before]) => before / now)).toFixed(2)}×`,
  ms(median(runs.map(([now]) => now))),
];

export default function* (): Iterable<Table> {
  const rows = ["render", "push", "awkward", "options"].flatMap((work) => {
    const runs = inProcesses<[string, number[]][]>("release-waits", work);
    return runs[0].map(([name], index) =>
      rowOf(
        name,
        runs.map((run) => run[index][1]),
      ),
    );
  });
  const released = pathToFileURL(releasedFile("packages/render/dist/markdown.js", LAST_RELEASE));
  rows.push(rowOf("Import and first render", [coldStartsOf(["`renderMarkdown`", released.href])]));
  yield {
    title: `Where users wait: times as fast as at ${LAST_RELEASE}`,
    head: ["Work", "Result", "Time"],
    rows,
  };
}
