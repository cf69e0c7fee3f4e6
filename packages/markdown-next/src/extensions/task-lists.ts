import { Checkbox } from "../core/block/tape";
import type { Variations } from "../core/context";
import { defineExtension } from "../core/extension";
import type { Extension } from "../core/options";
import type { Lead, NodeOf } from "../core/output/output";
import { runAt, sticky } from "../core/parsimmon";

const box = sticky(/\[[ xX]\](?=[ \t\n])/).map((source) =>
  source[1] === " " ? Checkbox.Unchecked : Checkbox.Checked,
);

function lengthIn(text: string, { followsRemark }: Variations): number {
  const gap = followsRemark ? /[ \t]*\n|[ \t]/y : /[ \t\n]+/y;
  gap.lastIndex = "[ ]".length;
  gap.test(text);
  return gap.lastIndex;
}

function leadOf({ checked }: NodeOf<"listItem">): Lead | undefined {
  if (typeof checked !== "boolean") return undefined;
  const attributes = { ...(checked && { checked: "" }), disabled: "", type: "checkbox" };
  return { key: String(checked), name: "input", attributes };
}

const extension = defineExtension({
  name: "taskLists",
  parsing: { checkbox: { stateOf: (head) => runAt(box, head, 0)?.value, lengthIn } },
  holdsLine: (rest) => rest[0] === "[" && /^\[[ x]?(?:\][ \t]*)?$/i.test(rest),
  output: { leadOf },
});

/** Adds GitHub's task lists, whose items begin with `[ ]` or `[x]`. */
export const taskLists = (): Extension => extension;
