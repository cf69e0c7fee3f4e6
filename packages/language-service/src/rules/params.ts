// The rules that hold a tag's params to its `paramSchema`.

import type { ParamSchema, TagSet } from "@yume-dsl/render";
import { escapeText, type SourceSpan, type SyntaxConfig } from "@yume-dsl/rich-text";
import {
  type LintContext,
  type LintRule,
  nearestName,
  type StructuralTagNode,
} from "@yume-dsl/token-walker";
import { bindNode } from "../bound-tag";
import { trimmed } from "../ranges";
import { delimitersOf, isTag, type Slot, slotsOf } from "../tag-parts";
import { changeTo, spanAt, textsOf } from "./context";

const MAX_VALUES_NAMED = 10;

export function describeValues(values: readonly unknown[]): string {
  const named = values.slice(0, MAX_VALUES_NAMED).map((each) => `\`${each}\``);
  if (values.length > named.length) named.push("…");
  return named.length > 0 ? `one of ${named.join(", ")}` : "empty";
}

interface Use {
  node: StructuralTagNode;
  slot: Slot;
  /** Empty if it is left out, and unknown if it holds a tag. */
  value: string | undefined;
  /** Its text or, if it has none, the head of its tag. */
  span: SourceSpan;
  syntax: SyntaxConfig;
}

/** Makes a `check` that looks at each param of which a schema asks something, left out or not. */
function checkingParams(
  tags: TagSet,
  asks: (schema: ParamSchema | Slot | undefined) => unknown,
  check: (use: Use, report: LintContext["report"]) => void,
): LintRule["check"] {
  const demanding = new Map(
    Object.entries(tags).filter(([, tag]) => Object.values(tag.paramSchema ?? {}).some(asks)),
  );
  return (ctx) => {
    if (demanding.size === 0) return;
    const texts = textsOf(ctx);
    const { text, source, syntax } = texts;
    ctx.walk(ctx.tree, (node) => {
      if (!isTag(node) || !demanding.has(node.tag)) return;
      const tag = demanding.get(node.tag)!;
      const { params } = bindNode(node, tag, texts);
      for (const slot of slotsOf(tag, node.type).filter(asks)) {
        const argument = params[tag.params!.indexOf(slot.param!)];
        const value = argument ? argument.text : "";
        const own = value ? trimmed(text, argument!) : delimitersOf(node, source, syntax).head;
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
  help: "Add the missing param.",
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
  description: "A param has a value that its tag's definition does not allow.",
  help: "Write one of the values that the message names.",
  check: checkingParams(
    tags,
    (schema) => schema?.values,
    ({ node, slot: { param, values = [] }, value, span, syntax }, report) => {
      if (!value || values.includes(value)) return;
      const message = `The \`${param}\` of \`${node.tag}\` must be ${describeValues(values)}.`;
      const meant = nearestName(value, values.map(String));
      if (!meant) return report({ message, span, node });
      const newText = "spelling" in node ? meant : escapeText(meant, "args", syntax);
      const suggestions = span === node.position ? [] : [changeTo(meant, span, newText)];
      report({ message: `${message} Did you mean \`${meant}\`?`, span, node, suggestions });
    },
  ),
});
