// The rules that hold a tag's params to its `paramSchema`.

import type { ParamSchema, TagSet } from "@yume-dsl/render";
import {
  createSyntax,
  escapeText,
  type SourceSpan,
  type SyntaxConfig,
  unescapeInline,
} from "@yume-dsl/rich-text";
import {
  type LintContext,
  type LintRule,
  nearestName,
  type StructuralTagNode,
} from "@yume-dsl/token-walker";
import { endOf, startOf, trimmed } from "../ranges";
import {
  type Argument,
  argumentsOf,
  delimitersOf,
  isSpelled,
  isTag,
  type Slot,
  slotsOf,
} from "../tag-parts";
import { changeTo, documentOf, spanAt } from "./context";

const MAX_VALUES_NAMED = 10;

interface Use {
  node: StructuralTagNode;
  slot: Slot;
  /** Empty if it is left out, and unknown if it holds a tag. */
  value: string | undefined;
  /** Its text or, if it has none, the head of its tag. */
  span: SourceSpan;
  syntax: SyntaxConfig;
}

function valueOf(
  { nodes }: Argument,
  tag: StructuralTagNode,
  text: string,
  syntax: SyntaxConfig,
): string | undefined {
  if (nodes.some(isTag)) return undefined;
  // The grammar of a pattern need not give the text that it has matched.
  if (isSpelled(tag)) return nodes[0]?.type === "text" ? nodes[0].value.trim() : "";
  const written = nodes.map((node) => text.slice(startOf(node), endOf(node))).join("");
  return unescapeInline(written, syntax).trim();
}

/** Makes a `check` that looks at each param of which a schema asks something, left out or not. */
function checkingParams(
  tags: TagSet,
  asks: (schema: ParamSchema | undefined) => unknown,
  check: (use: Use, report: LintContext["report"]) => void,
): LintRule["check"] {
  const demanding = new Map(
    Object.entries(tags).filter(([, tag]) => Object.values(tag.paramSchema ?? {}).some(asks)),
  );
  return (ctx) => {
    if (demanding.size === 0) return;
    const text = documentOf(ctx)?.text ?? ctx.source;
    const syntax = createSyntax(ctx.parseOptions?.syntax);
    ctx.walk(ctx.tree, (node) => {
      if (!isTag(node) || !demanding.has(node.tag)) return;
      const tag = demanding.get(node.tag)!;
      const delimiters = delimitersOf(node, ctx.source, syntax);
      const all = argumentsOf(node, tag, delimiters);
      const written = slotsOf(tag, node.type, all.length).map(({ param }) => param);
      for (const slot of slotsOf(tag, node.type).filter(asks)) {
        const argument = all[written.indexOf(slot.param)];
        const value = argument ? valueOf(argument, node, text, syntax) : "";
        const own = value ? trimmed(text, argument) : delimiters.head;
        const span = own.start < own.end ? spanAt(own, node.position!.start) : node.position!;
        check({ node, slot, value, span, syntax }, ctx.report);
      }
    });
  };
}

export const createNoMissingParamRule = (tags: TagSet): LintRule => ({
  id: "no-missing-param",
  severity: "error",
  description: "A tag lacks a param that its definition requires.",
  help: "Write the param.",
  check: checkingParams(
    tags,
    (schema) => schema?.required,
    ({ node, slot, value, span }, report) => {
      if (value === "")
        report({ message: `\`${node.tag}\` needs its \`${slot.param}\`.`, span, node });
    },
  ),
});

export const createNoInvalidParamRule = (tags: TagSet): LintRule => ({
  id: "no-invalid-param",
  severity: "error",
  description: "A param has none of the values that its tag's definition allows.",
  help: "Write one of the values that the message names.",
  check: checkingParams(
    tags,
    (schema) => schema?.values,
    ({ node, slot: { param, values = [] }, value, span, syntax }, report) => {
      if (!value || values.includes(value)) return;
      const named = values.slice(0, MAX_VALUES_NAMED).map((each) => `\`${each}\``);
      if (values.length > named.length) named.push("…");
      const demand = named.length > 0 ? `one of ${named.join(", ")}` : "empty";
      const message = `The \`${param}\` of \`${node.tag}\` must be ${demand}.`;
      const meant = nearestName(value, values);
      if (!meant) return report({ message, span, node });
      const newText = isSpelled(node) ? meant : escapeText(meant, "args", syntax);
      const suggestions = span === node.position ? [] : [changeTo(meant, span, newText)];
      report({ message: `${message} Did you mean \`${meant}\`?`, span, node, suggestions });
    },
  ),
});
