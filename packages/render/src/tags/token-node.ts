import { type DslContext, extractText, type TagForm, type TextToken } from "@yume-dsl/rich-text";
import { bindArguments, namedValuesOf, sharedByCopies } from "@yume-dsl/rich-text/internal";
import type { AttributeValues, TagDefinition, TagsByName } from "./definition";
import { readBodyArguments } from "./read-arguments";
import type { TagNode } from "./tag-node";

/** The tags, and the syntax that they are written in. */
export interface TagRules {
  tags: TagsByName;
  context: DslContext;
}

/** What was loaded for a tag in Markdown, by the token that was made for it. */
export const loadedForToken = sharedByCopies(
  "yume-dsl loaded 1",
  new WeakMap<TextToken, TagNode["loaded"]>(),
);

const NO_ATTRIBUTES: AttributeValues = Object.freeze({});

/** Only our handlers record the form. For other tokens, the shape is the best evidence. */
function formOf(tag: TagDefinition, token: TextToken): TagForm {
  if (tag.forms.includes(token.form as TagForm)) return token.form as TagForm;
  const likely = typeof token.value === "string" ? "raw" : "arg" in token ? "block" : "inline";
  return tag.forms.includes(likely) ? likely : tag.forms[0];
}

/** The node of a token, whichever handler made it. */
export class TokenNode implements TagNode {
  readonly name: string;
  readonly form: TagForm;
  readonly params: Record<string, string>;
  readonly attributes = NO_ATTRIBUTES;
  readonly isRefused: boolean = false;

  constructor(
    readonly token: TextToken,
    readonly tag: TagDefinition,
    private readonly rules: TagRules,
  ) {
    this.name = token.type;
    this.form = formOf(tag, token);
    // A simple handler leaves all the arguments in `arg`.
    const fromArg =
      typeof token.arg === "string"
        ? readBodyArguments(tag, "block", token.arg, rules.context)
        : undefined;
    const params: Record<string, string> = (this.params = {});
    for (const name of tag.params ?? []) {
      const field = token[name];
      const isGiven = typeof field === "string" || typeof field === "number";
      params[name] = isGiven ? String(field) : ((fromArg?.fields[name] as string) ?? "");
    }
    if (!tag.attributes) return;
    const named = namedValuesOf(token.attributes ?? fromArg?.fields.attributes);
    const { attributes, refusal } = bindArguments(tag, this.form, { split: () => [], named });
    this.attributes = attributes;
    this.isRefused = refusal !== undefined;
  }

  get key(): undefined {
    return undefined;
  }

  get isEmpty(): boolean {
    const { value } = this.token;
    return typeof value === "string"
      ? value === ""
      : value.every((child) => child.type === "text" && child.value === "");
  }

  get isPending(): boolean {
    return this.token.pending === true;
  }

  get identity(): object {
    return this.token;
  }

  get loaded(): TagNode["loaded"] {
    return loadedForToken.get(this.token);
  }

  withToken<Use extends object>(use: Use & { token?: TextToken }): Use & { token: TextToken } {
    use.token = this.token;
    return use as Use & { token: TextToken };
  }

  text(): string {
    return extractText(this.token);
  }

  directTags(names: readonly string[]): TagNode[] {
    const { token, rules } = this;
    return (typeof token.value === "string" ? [] : token.value)
      .filter(({ type }) => names.includes(type) && rules.tags.has(type))
      .map((child) => new TokenNode(child, rules.tags.get(child.type)!, rules));
  }

  /** What a param that is read as Markdown holds. Tokens have only its tags. */
  slot(param: string): string | readonly TextToken[] {
    const tokens = (this.token.slots as Record<string, unknown> | undefined)?.[param];
    return Array.isArray(tokens) ? tokens : this.params[param];
  }
}
