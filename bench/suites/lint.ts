import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { DEFAULT_SYNTAX } from "@yume-dsl/rich-text";
import { BIN } from "../command";
import { dense, upTo } from "../inputs/documents";
import { mixedMarkdown } from "../inputs/markdown";
import { fastestOf, inProcess, mediansOf } from "../measure";
import { FIRST_RELEASE, releasedFile } from "../release";
import { withFolder } from "../scratch";
import { megabytes, ms, type Table, times } from "../table";

const FILES_IN_A_FOLDER = 100;

function lintCleanFiles(count: number): { duration: number; peak: number } {
  const text = dense(10_000);
  return withFolder((root) => {
    for (let index = 0; index < count; index++) {
      const folder = join(root, String(Math.floor(index / FILES_IN_A_FOLDER)));
      mkdirSync(folder, { recursive: true });
      writeFileSync(join(folder, `${index}.yume`), `Page ${index}\n${text}`);
    }
    return inProcess("command-run", "lint", root);
  });
}

function lintMarkdown(text: string): string {
  const bins = [BIN, releasedFile("packages/cli/dist/bin.js")];
  return withFolder((root) => {
    for (let index = 0; index < 1000; index++) {
      writeFileSync(join(root, `${index}.md`), `# Page ${index}\n\n${text}`);
    }
    const lint = (bin: string): unknown => execFileSync(process.execPath, [bin, "lint", root]);
    const rounds = Array.from({ length: 9 }, () =>
      bins.map((bin) => fastestOf(1, () => lint(bin))),
    );
    const [ours, released] = mediansOf(rounds);
    return `${times(ours / released)} (${ms(ours)})`;
  });
}

function lintOneLine(count: number, format: string): number {
  const { tagPrefix, tagOpen, endTag } = DEFAULT_SYNTAX;
  const input = `夢 ${tagPrefix}blod${tagOpen}a${endTag}`.repeat(count);
  return fastestOf(1, () => {
    const args = [BIN, "lint", "--format", format, "-"];
    const { status } = spawnSync(process.execPath, args, { input, stdio: ["pipe", "ignore", 2] });
    if (status !== 1) throw new Error(`yume lint exited with ${status}`);
  });
}

export default function* (): Iterable<Table> {
  const [few, many] = [1_000, 10_000].map(lintCleanFiles);
  yield {
    title: "`yume lint` on clean files of 10 KB",
    head: ["", "1,000 files", "10,000 files", "Ratio"],
    rows: [
      ["Time", ms(few.duration), ms(many.duration), times(many.duration / few.duration)],
      ["Peak memory", megabytes(few.peak), megabytes(many.peak), times(many.peak / few.peak)],
    ],
  };
  const sentence =
    "Some words with $$bold(a tag)$$ and $$link(/a | a link)$$, *emphasis* and `code`.";
  const markdown = {
    Mixed: mixedMarkdown(10_000),
    "With tags": mixedMarkdown(10_000, { tags: true }),
    "Dense Latin": dense(10_000),
    "Two tags in each short paragraph": upTo(10_000, () => `${sentence}\n\n`),
  };
  yield {
    title: `\`yume lint\` on 1,000 Markdown files of 10 KB: time over that at ${FIRST_RELEASE}`,
    head: ["Files", "Result"],
    rows: Object.entries(markdown).map(([name, text]) => [name, lintMarkdown(text)]),
  };
  yield {
    title: "`yume lint` on one line of errors, start-up included",
    head: ["Format", "10,000", "100,000", "Ratio"],
    rows: ["stylish", "json", "github", "sarif"].map((format) => {
      const [short, long] = [10_000, 100_000].map((count) => lintOneLine(count, format));
      return [format, ms(short), ms(long), times(long / short)];
    }),
  };
}
