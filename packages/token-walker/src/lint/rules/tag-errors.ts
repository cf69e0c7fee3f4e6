// One slip often leaves two traces: an opener with no end, and further on the end that was meant
// for it. They are paired like brackets, so that the slip gets one diagnostic.

import type { RejectedTag, SourceProblem, SourceSpan } from "@yume-dsl/rich-text";
import type { ExplainedProblem } from "./full-width";
import type { LooseCloser } from "./loose-closers";

/** A problem, a loose closer, or a broken opener together with the end that was meant for it. */
export interface TagError {
  problem?: ExplainedProblem;
  closer?: LooseCloser;
  /** A stray end tag on the line of an unclosed body: the tag was meant to be inline. */
  strayEnd?: SourceProblem;
}

export interface TagErrors {
  list: TagError[];
  /** Whether a span starts in what was meant as a raw body, where nothing is markup. */
  isMeantAsRaw(span: SourceSpan): boolean;
}

type Opener = TagError & { problem: { tag: RejectedTag } };

const spanOf = ({ problem, closer }: TagError): SourceSpan =>
  closer?.span ?? problem!.tag?.span ?? problem!.span;

const isWholeTag = ({ code }: SourceProblem): boolean =>
  code === "FORM_NOT_ACCEPTED" || code === "DEPTH_LIMIT";

class Pairing {
  readonly list: TagError[] = [];
  /** The ranges that were meant as raw bodies, in order. */
  readonly rawBodies: { start: number; end: number }[] = [];
  private readonly bodies = { raw: [] as Opener[], block: [] as Opener[] };
  /** The last head with endless arguments. */
  private head: Opener | undefined = undefined;

  addProblem(problem: SourceProblem): void {
    const { tag } = problem;
    const opener = tag ? undefined : this.takeBodyOnLine(problem.span.start.line);
    if (opener) return void (opener.strayEnd = problem);
    const tagError = { problem } as Opener;
    this.list.push(tagError);
    if (tag && !tag.form) this.head = tagError;
    else if (tag?.form && tag.form !== "inline" && !isWholeTag(problem)) {
      this.bodies[tag.form].push(tagError);
    }
  }

  addCloser(closer: LooseCloser): void {
    const { form } = closer;
    const opener =
      this.bodies[form].pop() ??
      this.takeHead(form) ??
      this.bodies[form === "raw" ? "block" : "raw"].pop();
    if (!opener) return void this.list.push({ closer });
    opener.closer = closer;
    if ((opener.problem.tag.form ?? form) === "raw") this.hideBody(opener, closer);
  }

  private takeBodyOnLine(line: number): Opener | undefined {
    return [this.bodies.block, this.bodies.raw]
      .find((openers) => openers.at(-1)?.problem.tag.span.end.line === line)
      ?.pop();
  }

  private takeHead(form: LooseCloser["form"]): Opener | undefined {
    const { head } = this;
    if (!head?.problem.tag.acceptedForms.includes(form)) return undefined;
    this.head = undefined;
    return head;
  }

  private hideBody(opener: Opener, closer: LooseCloser): void {
    const start = opener.problem.tag.span.end.offset;
    const inBody = ({ problem }: Opener): boolean => problem.tag.span.start.offset >= start;
    this.list.length = this.list.lastIndexOf(opener) + 1;
    for (const openers of Object.values(this.bodies)) {
      while (openers.length > 0 && inBody(openers.at(-1)!)) openers.pop();
    }
    if (this.head && inBody(this.head)) this.head = undefined;
    while ((this.rawBodies.at(-1)?.start ?? -1) >= start) this.rawBodies.pop();
    this.rawBodies.push({ start, end: closer.span.start.offset });
  }
}

export function pairTagErrors(problems: SourceProblem[], closers: LooseCloser[]): TagErrors {
  const traces: TagError[] = [
    ...problems.map((problem) => ({ problem })),
    ...closers.map((closer) => ({ closer })),
  ].sort((a, b) => spanOf(a).start.offset - spanOf(b).start.offset);

  const pairing = new Pairing();
  let wholeTagEnd = 0;
  for (const trace of traces) {
    const { start, end } = spanOf(trace);
    if (start.offset < wholeTagEnd) continue;
    if (trace.problem) pairing.addProblem(trace.problem);
    else pairing.addCloser(trace.closer!);
    if (trace.problem && isWholeTag(trace.problem)) wholeTagEnd = end.offset;
  }

  const { list, rawBodies } = pairing;
  const inRawBody = new Uint8Array(rawBodies.at(-1)?.end ?? 0);
  for (const { start, end } of rawBodies) inRawBody.fill(1, start, end);
  return { list, isMeantAsRaw: ({ start }) => inRawBody[start.offset] === 1 };
}
