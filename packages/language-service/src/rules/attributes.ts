// The rules that report what binding a tag's attributes has found.

import type { AttributeSchema, TagSet } from "@yume-dsl/render";
import { escapeText, type SourceSpan } from "@yume-dsl/rich-text";
import { nameBeforeEquals, paramsIn } from "@yume-dsl/rich-text/internal";
import {
  type LintContext,
  type LintRule,
  nearestName,
  type ReportInfo,
} from "@yume-dsl/token-walker";
import { bindNode, bindRefused, type BoundTag } from "../bound-tag";
import { type Range, trimmed } from "../ranges";
import { choicesOf, delimitersOf, isNamed, isTag } from "../tag-parts";
import { changeTo, documentOf, spanAt, textsOf } from "./context";
import { describeValues } from "./params";

interface Use extends BoundTag {
  head: Range;
}

/** The rules of one run share them. */
const usesByTree = new WeakMap<object, { tags: TagSet; uses: Use[] }>();

function usesOf(ctx: LintContext, tags: TagSet): Use[] {
  const known = usesByTree.get(ctx.tree);
  if (known?.tags === tags) return known.uses;
  const document = documentOf(ctx);
  const uses: Use[] = document
    ? bindRefused(document).map(([bound, head]) => ({ ...bound, head }))
    : [];
  if (
    document?.language.hasAddedSyntax ||
    Object.values(tags).some(({ attributes }) => attributes)
  ) {
    const texts = textsOf(ctx);
    ctx.walk(ctx.tree, (node) => {
      if (
        !isTag(node) ||
        !Object.hasOwn(tags, node.tag) ||
        !(tags[node.tag].attributes || isNamed(node))
      )
        return;
      const { head } = delimitersOf(node, texts.source, texts.syntax);
      uses.push({ ...bindNode(node, tags[node.tag], texts), head });
    });
  }
  usesByTree.set(ctx.tree, { tags, uses });
  return uses;
}

const spanOf = (range: Range): SourceSpan => spanAt(range, { offset: 0, line: 1, column: 1 });

type Check = (use: Use, ctx: LintContext) => Iterable<ReportInfo>;

const checking =
  (tags: TagSet, check: Check): LintRule["check"] =>
  (ctx) => {
    for (const use of usesOf(ctx, tags)) for (const info of check(use, ctx)) ctx.report(info);
  };

const problemsOf = ({ problems }: Use, code: Use["problems"][number]["code"]): Use["problems"] =>
  problems.filter((problem) => problem.code === code);

function demandOf({ values, type }: AttributeSchema): string {
  if (values) return describeValues(values);
  return type === "number" ? "a number" : type === "boolean" ? "`true` or `false`" : "some text";
}

function* missing(use: Use): Iterable<ReportInfo> {
  for (const { name } of problemsOf(use, "missing")) {
    const message = `\`${use.name}\` needs the attribute \`${name}\`, and is shown as text without it.`;
    yield { message, span: spanOf(use.head) };
  }
}

function* invalid(use: Use, ctx: LintContext): Iterable<ReportInfo> {
  for (const { name, part } of problemsOf(use, "invalid")) {
    const { text, syntax } = textsOf(ctx);
    const schema = use.tag.attributes![name];
    const message = `The attribute \`${name}\` of \`${use.name}\` must be ${demandOf(schema)}.`;
    const { value } = part!;
    const choices = schema.type === "number" ? [] : choicesOf(schema);
    const meant =
      value && nearestName(text.slice(value.start, value.end).replaceAll('"', ""), choices);
    const span = spanOf(part!);
    if (!meant) yield { message, span };
    else {
      const newText = use.spelling ? meant : escapeText(meant, "args", syntax);
      const suggestions = [changeTo(meant, spanOf(value), newText)];
      yield { message: `${message} Did you mean \`${meant}\`?`, span, suggestions };
    }
  }
}

function* repeated(use: Use): Iterable<ReportInfo> {
  for (const { name, part } of problemsOf(use, "repeated")) {
    const message = `\`${name}\` is given to \`${use.name}\` more than once, and only the last value is used.`;
    yield { message, span: spanOf(part!) };
  }
}

function* unknown(use: Use, ctx: LintContext): Iterable<ReportInfo> {
  const { tag, form, spelling, positional } = use;
  const { text } = textsOf(ctx);
  const known = [...Object.keys(tag.attributes ?? {}), ...(spelling ? paramsIn(tag, form) : [])];
  const given = new Set(use.attributes.map(({ name }) => name));
  const withFix = (message: string, name: string, start: number, meant: string): ReportInfo => {
    const span = spanOf({ start, end: start + name.length });
    const change = changeTo(meant, span);
    const remedy = given.has(meant) ? { suggestions: [change] } : { fix: change };
    return { message: `${message} Did you mean \`${meant}\`?`, span, ...remedy };
  };
  for (const { name, part } of problemsOf(use, "undeclared")) {
    const message = `\`${use.name}\` has no attribute \`${name.slice(0, 40)}\`, so it is dropped.`;
    const meant = text.startsWith(name, part!.start) && nearestName(name, known, 1);
    yield meant ? withFix(message, name, part!.start, meant) : { message, span: spanOf(part!) };
  }
  for (const argument of positional) {
    const { start, end } = trimmed(text, argument);
    const name = nameBeforeEquals(text.slice(start, end));
    const meant = name && nearestName(name, known, 1);
    if (meant)
      yield withFix(
        `\`${use.name}\` has no attribute \`${name}\`, so this is an ordinary argument.`,
        name,
        start,
        meant,
      );
  }
}

export const attributeRules = (tags: TagSet): LintRule[] => [
  {
    id: "no-missing-attribute",
    severity: "error",
    description: "A tag lacks an attribute that its definition requires, so its source is shown.",
    help: "Add the missing attribute.",
    check: checking(tags, missing),
  },
  {
    id: "no-invalid-attribute",
    severity: "error",
    description: "An attribute has a value that its tag's definition does not allow.",
    help: "Write a value of the kind that the message names.",
    check: checking(tags, invalid),
  },
  {
    id: "no-duplicate-attribute",
    severity: "warning",
    description: "A tag has the same attribute more than once.",
    help: "Remove the duplicate attributes.",
    check: checking(tags, repeated),
  },
  {
    id: "no-unknown-attribute",
    severity: "warning",
    description: "A tag has an attribute that its definition does not declare.",
    help: "Correct the name, or remove the attribute.",
    check: checking(tags, unknown),
  },
];
