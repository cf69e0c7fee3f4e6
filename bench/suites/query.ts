import { parseStructural, type SourceSpan } from "@yume-dsl/rich-text";
import * as ours from "@yume-dsl/token-walker";
import * as published from "yume-dsl-token-walker";
import { dense } from "../inputs/documents";
import { fastestOf, time } from "../measure";
import { ms, speedUp, type Table, times } from "../table";

/** Prepares an input of some size, and gives the work to time on it. */
type Work = (size: number) => (library: Pick<typeof published, Measured>) => unknown;
type Measured = "nodeAtOffset" | "enclosingNode" | "findAll" | "applyLintFixes";

const QUERIES = 1000;
/** A prime step visits every index once, in an order that is neither rising nor falling. */
const STRIDE = 7919;

const treeOf = (text: string) => parseStructural(text, { trackPositions: true });

const querying =
  (query: "nodeAtOffset" | "enclosingNode"): Work =>
  (size) => {
    const tree = treeOf(dense(size));
    const offsets = Array.from({ length: QUERIES }, (_, i) => (i * STRIDE) % size);
    return (library) => offsets.map((offset) => library[query](tree, offset));
  };

const findingTags: Work = (size) => {
  const tree = treeOf(dense(size));
  return (library) => library.findAll(tree, (node) => node.type === "inline");
};

const fixing =
  (step: number): Work =>
  (count) => {
    const source = "teh word ".repeat(count);
    const at = (offset: number) => ({ offset, line: 1, column: offset + 1 });
    const diagnostics = Array.from({ length: count }, (_, i): ours.Diagnostic => {
      const start = ((i * step) % count) * "teh word ".length;
      const span: SourceSpan = { start: at(start), end: at(start + "teh".length) };
      const fix = { description: "Correct it", edits: [{ span, newText: "the" }] };
      return { ruleId: "spelling", severity: "warning", message: "A typo", span, fix };
    });
    // Searching the result makes the engine join its pieces, which is part of the cost.
    return (library) => library.applyLintFixes(source, diagnostics).includes("teh");
  };

const works: [name: string, work: Work, size: number, slowPeer?: boolean][] = [
  ["1,000 × `nodeAtOffset`, 1 MB", querying("nodeAtOffset"), 1_000_000],
  ["1,000 × `enclosingNode`, 1 MB", querying("enclosingNode"), 1_000_000],
  ["`findAll`, 1 MB", findingTags, 1_000_000],
  ["10,000 fixes in order", fixing(1), 10_000],
  ["100,000 fixes in order", fixing(1), 100_000, true],
  ["100,000 fixes out of order", fixing(STRIDE), 100_000, true],
];

/** Above this many milliseconds a run, the peer is run only once. */
const SLOW = 1000;

/** The peer takes minutes on the largest inputs, so it gets them only with `BENCH_SLOW=1`. */
export default function* (): Iterable<Table> {
  const rows = works.map(([name, work, size, slowPeer]) => {
    const [large, small] = [work(size), work(size / 10)];
    const tasks = [() => large(ours), () => small(ours)];
    if (slowPeer && !process.env.BENCH_SLOW) {
      const [own, tenth] = time(tasks);
      return [name, `(${ms(own)})`, "", times(own / tenth)];
    }
    const peerOnce = fastestOf(1, () => large(published));
    if (peerOnce < SLOW) tasks.push(() => large(published));
    const [own, tenth, peer = peerOnce] = time(tasks);
    return [name, speedUp([own, peer]), ms(peer), times(own / tenth)];
  });
  yield {
    title: "Queries and fixes: times as fast as yume-dsl-token-walker",
    head: ["Work", "Speed-up", "Published", "Our time, against a tenth of the input"],
    rows,
  };
}
