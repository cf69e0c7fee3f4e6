import { inProcesses, median } from "../measure";
import { LAST_RELEASE } from "../release";
import type { Table } from "../table";

export default function* (): Iterable<Table> {
  const runs = inProcesses<Record<string, Record<string, number>>>("release-ratios");
  const documents = Object.keys(Object.values(runs[0])[0]);
  yield {
    title: `Markdown: time over that at ${LAST_RELEASE}`,
    head: ["Work", ...documents],
    rows: Object.keys(runs[0]).map((work) => [
      work,
      ...documents.map(
        (document) => `${median(runs.map((run) => run[work][document])).toFixed(2)}×`,
      ),
    ]),
  };
}
