import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { dense } from "../inputs/documents";
import { inProcess } from "../measure";
import { withFolder } from "../scratch";
import { megabytes, type Table, times } from "../table";

export default function* (): Iterable<Table> {
  const [ours, published] = withFolder((folder) => {
    const file = join(folder, "large.yume");
    writeFileSync(file, dense(20_000_000));
    return ["@yume-dsl/rich-text", "yume-dsl-rich-text"].map(
      (library) => inProcess<{ peak: number }>("parse-memory", library, file).peak,
    );
  });
  yield {
    title: "Peak memory of a process that parses 20 MB of dense Latin",
    head: ["Ours", "yume-dsl-rich-text", "Ratio"],
    rows: [[megabytes(ours), megabytes(published), times(ours / published)]],
  };
}
