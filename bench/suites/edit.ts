import * as ours from "@yume-dsl/rich-text";
import * as published from "yume-dsl-rich-text";
import { dense } from "../inputs/documents";
import { handlersOf } from "../inputs/handlers";
import { inProcess, time } from "../measure";
import { readNodes } from "../read";
import { megabytes, speedUp, type Table } from "../table";

type Session = ReturnType<typeof ours.createIncrementalSession>;
type Work = (session: Session, edit: ours.IncrementalEdit, source: string) => unknown;

const apply: Work = (session, edit, source) => session.applyEdit(edit, source);
const flat = (text: string): string => Buffer.from(text).toString();

/** Types a letter and deletes it in turn. Both sources exist already, as in an editor's buffer. */
function keystrokes(source: string, share: number, work: Work): (() => unknown)[] {
  const at = source.indexOf("\n\n", (source.length - 500) * share) + 1;
  const typed = flat(`${source.slice(0, at)}x${source.slice(at)}`);
  const steps = [
    [{ startOffset: at, oldEndOffset: at, newText: "x" }, typed],
    [{ startOffset: at, oldEndOffset: at + 1, newText: "" }, source],
  ] as const;
  return [ours, published].map((library) => {
    const session = library.createIncrementalSession(source, { handlers: handlersOf(library) });
    let count = 0;
    return () => {
      const [edit, next] = steps[count++ % 2];
      return work(session, edit, next);
    };
  });
}

function row(name: string, share: number, work: Work, top = ""): string[] {
  const cell = (size: number): string =>
    speedUp(time(keystrokes(flat(top + dense(size)), share, work)));
  return [name, cell(200_000), cell(2_000_000)];
}

export default function* (): Iterable<Table> {
  yield {
    title: "One keystroke: times as fast as a session of yume-dsl-rich-text",
    head: ["Work", "200 KB", "2 MB"],
    rows: [
      row("`applyEdit` in the middle, all of `tree` read", 0.5, (session, edit, source) =>
        readNodes(session.applyEdit(edit, source).doc.tree),
      ),
      row("`applyEdit` in the middle", 0.5, apply),
      row("`applyEdit` at the start", 0, apply),
      row("`applyEdit` at the end", 1, apply),
      row("in the middle, an unclosed tag at the top", 0.5, apply, "$$bold(a\n"),
      row("`applyEditWithDiff` in the middle", 0.5, (session, edit, source) =>
        session.applyEditWithDiff(edit, source),
      ),
    ],
  };

  const heap = inProcess<Record<string, number>>("edit-memory");
  yield {
    title: "Live heap of a session on 2 MB, edited all over",
    head: Object.keys(heap).map((count) => `${Number(count).toLocaleString("en")} edits`),
    rows: [Object.values(heap).map(megabytes)],
  };
}
