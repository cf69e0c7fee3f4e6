// `$$bold（a）$$`, as a Japanese or Chinese keyboard gives it, is plain text to the parser. Its two
// halves are paired here, within the text of one list of siblings.

import {
  closerOf,
  createTagFinder,
  escapeRegex,
  inFullWidth,
  openerOf,
  parseStructural,
  type SourceProblem,
  type SourceSpan,
  type StructuralNode,
  TAG_FORMS,
  type TagFinder,
  type TagForm,
} from "@yume-dsl/rich-text";
import { walkStructural } from "../../query/walk";
import type { Fix } from "../types";
import type { Scanned } from "./scanned";

/** A known name with a full-width bracket at either end of its arguments. */
export interface FullWidthTag {
  name: string;
  /** Its head, with the arguments and what ends them if something does. */
  span: SourceSpan;
  form: TagForm | undefined;
  /** Missing if the arguments never end, or hold another such tag, which must be mended first. */
  fix: Fix | undefined;
}

/** A problem, with the full-width tag that it stands for, if any. */
export type ExplainedProblem = SourceProblem & { fullWidth?: FullWidthTag };

interface Head {
  name: string;
  start: number;
  end: number;
  holdsAnother: boolean;
}

const inEitherWidth = (token: string): string =>
  Array.from(token, (each) => `(?:${escapeRegex(each)}|${escapeRegex(inFullWidth(each))})`).join(
    "",
  );

class Search {
  readonly found: FullWidthTag[] = [];
  private readonly finder: TagFinder;
  /** A group for each ending, in the order of `TAG_FORMS`, or else the prefix. */
  private readonly tokens: RegExp;

  constructor(
    private readonly scanned: Scanned,
    private readonly isMeant: (start: number, isFullWidth: boolean) => boolean,
  ) {
    const { syntax, options } = scanned;
    this.finder = createTagFinder({ ...options, allowTrailingSpaces: true });
    const endings = TAG_FORMS.map((form) => `(${inEitherWidth(openerOf(form, syntax))})`);
    this.tokens = new RegExp([...endings, escapeRegex(syntax.tagPrefix)].join("|"), "g");
  }

  searchSiblings(siblings: StructuralNode[]): void {
    const open: Head[] = [];
    for (const node of siblings) {
      if (node.type !== "text") continue;
      this.searchText(node.value, this.scanned.indexOf(node.position!.start), open);
    }
    for (const head of open) if (this.hasFullWidthBracket(head)) this.add(head, head.end);
  }

  private searchText(text: string, base: number, open: Head[]): void {
    const { tokens, finder } = this;
    const { source, syntax } = this.scanned;
    tokens.lastIndex = 0;
    for (let match; (match = tokens.exec(text));) {
      const start = base + match.index;
      const end = start + match[0].length;
      const form = TAG_FORMS.find((_, index) => match[index + 1]);
      const head = this.headAt(form ? end - syntax.tagPrefix.length : start);
      if (head) open.push(head);
      else if (!form) tokens.lastIndex = match.index + 1;
      else if (open.length > 0 && (form === "inline" || finder.endsLineAt(source, end))) {
        this.close(open.pop()!, form, start, end);
        if (open.length > 0) open.at(-1)!.holdsAnother = true;
      }
    }
  }

  private headAt(start: number): Head | undefined {
    const { source, syntax } = this.scanned;
    const name = this.finder.nameAt(source, start);
    if (name === undefined || !this.scanned.knows(name)) return undefined;
    const end = start + syntax.tagPrefix.length + name.length + syntax.tagOpen.length;
    const head = { name, start, end, holdsAnother: false };
    const isFullWidth = this.hasFullWidthBracket(head);
    const hasBracket = isFullWidth || source.endsWith(syntax.tagOpen, end);
    return hasBracket && this.isMeant(start, isFullWidth) ? head : undefined;
  }

  private hasFullWidthBracket({ end }: Head): boolean {
    const { source, syntax } = this.scanned;
    return (
      !source.endsWith(syntax.tagOpen, end) && source.endsWith(inFullWidth(syntax.tagOpen), end)
    );
  }

  private close(head: Head, form: TagForm, start: number, end: number): void {
    const { scanned } = this;
    const { source, syntax } = scanned;
    const edits = [
      { span: scanned.spanOf(head.end - syntax.tagOpen.length, head.end), newText: syntax.tagOpen },
      { span: scanned.spanOf(start, end), newText: openerOf(form, syntax) },
    ].filter(({ span, newText }) => !source.startsWith(newText, scanned.indexOf(span.start)));
    if (edits.length === 0) return;
    const fix = head.holdsAnother ? undefined : { description: "Use ASCII parentheses", edits };
    this.add(head, end, form, fix);
  }

  private add({ name, start }: Head, end: number, form?: TagForm, fix?: Fix): void {
    this.found.push({ name, span: this.scanned.spanOf(start, end), form, fix });
  }
}

/** @param isMeant Whether the head at an offset is an error, and not text for some other reason. */
export function findFullWidthTags(
  tree: StructuralNode[],
  scanned: Scanned,
  isMeant: (start: number, isFullWidth: boolean) => boolean,
): FullWidthTag[] {
  const { source, syntax, options } = scanned;
  const mayHaveOne = [syntax.tagOpen, syntax.tagClose].some(
    (token) => inFullWidth(token) !== token && source.includes(inFullWidth(token)),
  );
  if (!mayHaveOne || !options.handlers) return [];
  const search = new Search(scanned, isMeant);
  search.searchSiblings(tree);
  walkStructural(tree, (node) => {
    if ("args" in node) search.searchSiblings(node.args);
    if ("children" in node) search.searchSiblings(node.children);
  });
  return search.found;
}

/** The parser's problems, with one for each full-width tag in place of those that it has caused. */
export function withFullWidthTags(tree: StructuralNode[], scanned: Scanned): ExplainedProblem[] {
  const { problems, syntax } = scanned;
  const endless = new Set(
    problems.flatMap(({ tag }) => (tag && !tag.form ? scanned.indexOf(tag.span.start) : [])),
  );
  const found = findFullWidthTags(
    tree,
    scanned,
    (at, isFullWidth) => isFullWidth || endless.has(at),
  );
  if (found.length === 0) return problems;

  const caused = new Set(
    found.flatMap(({ span: { start, end }, form }) => [
      start.offset,
      // A bracket before its prefix was taken for an end tag.
      start.offset - syntax.tagClose.length,
      form === "inline" ? end.offset - syntax.endTag.length : -1,
    ]),
  );
  return [
    ...problems.filter(({ span }) => !caused.has(span.start.offset)),
    ...found.map((fullWidth) => {
      const { name, span, form } = fullWidth;
      const tag = { name, span, form, acceptedForms: [] };
      return { code: "ARGUMENTS_NOT_CLOSED" as const, span, tag, fullWidth };
    }),
  ];
}

/** Whether the parser would read the mended head and arguments as one tag. */
export function readsAsTag({ name, span, form }: FullWidthTag, scanned: Scanned): boolean {
  const { source, syntax, options } = scanned;
  const head = syntax.tagPrefix + name + syntax.tagOpen;
  const ending = openerOf(form!, syntax);
  const [start, end] = [scanned.indexOf(span.start), scanned.indexOf(span.end)];
  const body = form === "inline" ? "" : `\n${closerOf(form!, syntax)}`;
  const mended = head + source.slice(start + head.length, end - ending.length) + ending + body;
  const nodes = parseStructural(mended, options);
  return nodes.length === 1 && nodes[0].type === form;
}
