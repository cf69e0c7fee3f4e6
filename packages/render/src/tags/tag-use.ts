import { extractText, type DslContext, type TagForm, type TextToken } from "@yume-dsl/rich-text";
import { CHILDREN } from "./element";
import { readBodyParams } from "./read-arguments";
import type { TagDefinition, TagUse } from "./definition";

/** Only our handlers record the form. For other tokens, the shape is the best evidence. */
function formOf(tag: TagDefinition, token: TextToken): TagForm {
  if (tag.forms.includes(token.form as TagForm)) return token.form as TagForm;
  const likely = typeof token.value === "string" ? "raw" : "arg" in token ? "block" : "inline";
  return tag.forms.includes(likely) ? likely : tag.forms[0];
}

/** Takes each param from the token's field of that name, or else from a simple handler's `arg`. */
function paramsOf(tag: TagDefinition, token: TextToken, context: DslContext): TagUse["params"] {
  const fromArg =
    typeof token.arg === "string" ? readBodyParams(tag, "block", token.arg, context) : undefined;
  const params: Record<string, string> = {};
  for (const name of tag.params ?? []) {
    const field = token[name];
    const isGiven = typeof field === "string" || typeof field === "number";
    params[name] = isGiven ? String(field) : (fromArg?.[name] ?? "");
  }
  return params;
}

const isEmpty = ({ value }: TextToken): boolean =>
  typeof value === "string"
    ? value === ""
    : value.every((child) => child.type === "text" && child.value === "");

/** Gathers what a tag's `render` is told about a token, whichever handler made it. */
export function readTagUse(tag: TagDefinition, token: TextToken, context: DslContext): TagUse {
  return {
    params: paramsOf(tag, token, context),
    children: CHILDREN,
    form: formOf(tag, token),
    empty: isEmpty(token),
    text: () => extractText(token),
    token,
  };
}
