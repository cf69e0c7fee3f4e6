import { inProcess, median } from "../measure";
import { LAST_RELEASE } from "../release";
import type { Table } from "../table";

/** Within one process the engine may favour either copy of the code by a fifth. */
const PROCESSES = 5;

export default function* (): Iterable<Table> {
  const runs = Array.from({ length: PROCESSES }, () =>
    inProcess<Record<string, Record<string, number>>>("release-ratios"),
  );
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
