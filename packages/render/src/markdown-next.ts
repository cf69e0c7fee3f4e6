// The shapes here are those of the Markdown parser's plugins, so neither package imports the other.

import {
  createSyntax,
  unescapeInline,
  type DslContext,
  type SyntaxConfig,
  type TagForm,
  type TextToken,
} from "@yume-dsl/rich-text";
import { buildOutput, type Backend, type OutputRules } from "./build-output";
import { divideArguments } from "./divide-arguments";
import { isVoidElement } from "./element-rules";
import { resolveOptions, type RenderOptions } from "./options";
import { readBodyParams } from "./read-arguments";
import type { TagDefinition } from "./tag";

interface Part<T> {
  source: string;
  export(place: { inLink: boolean }): T;
}

interface Use<T> {
  form: string;
  inLink: boolean;
  syntax: SyntaxConfig | undefined;
  text(text: string): T | string;
  split(limit: number): Part<T>[];
}

/** A tag as a plugin of `@yume-dsl/markdown-next`. It suits any export type. */
export interface MarkdownNextPlugin {
  <T>(
    args: string,
    content: unknown,
    mapper: (
      tag: string,
      attributes?: Record<string, string> | null,
    ) => (children: NoInfer<T> | null) => T,
    join: NoInfer<(parts: (T | string)[]) => T>,
    context: NoInfer<Use<T>>,
  ): T;
  tag: { forms: readonly TagForm[]; display?: "inline" | "block" };
}

/** Makes the token that our parser would. Its value is the content as written, for code and `text()`. */
function readUse<T>(
  type: string,
  tag: TagDefinition,
  args: string,
  use: Use<T>,
  context: DslContext,
): { token: TextToken; content: Part<T> | undefined } {
  const form = use.form as TagForm;
  const asValue = (value: string): TextToken[] => [{ type: "text", value, id: "" }];
  if (form !== "inline") {
    const [content] = use.split(1);
    const value = form === "raw" ? content.source : asValue(content.source);
    const params = readBodyParams(tag, form, args, context);
    return { token: { type, form, ...params, value, id: "" }, content };
  }
  const literal = (part?: Part<T>): string => unescapeInline(part?.source ?? "", context);
  const { params, content } = divideArguments(tag, form, (limit) => use.split(limit));
  const token: TextToken = { type, form, value: asValue(literal(content)), id: "" };
  tag.params?.forEach((name, index) => (token[name] = literal(params[index]).trim()));
  return { token, content };
}

function plainAttributes(attributes: Record<string, string | true>): Record<string, string> | null {
  const entries = Object.entries(attributes);
  if (entries.length === 0) return null;
  return Object.fromEntries(entries.map(([name, value]) => [name, value === true ? "" : value]));
}

function createPlugin(type: string, tag: TagDefinition, rules: OutputRules): MarkdownNextPlugin {
  const plugin: MarkdownNextPlugin = (args, _content, mapper, join, use) => {
    const context = { syntax: use.syntax ?? createSyntax() };
    const { token, content } = readUse(type, tag, args, use, context);
    const backend: Backend<ReturnType<typeof use.text>> = {
      text: (value) => use.text(value),
      element: (name, attributes, children) =>
        mapper(name, plainAttributes(attributes))(isVoidElement(name) ? null : join(children)),
      content: (_token, { inLink }) => (content ? [content.export({ inLink })] : []),
    };
    return join(buildOutput([token], { ...rules, context }, backend, use));
  };
  plugin.tag = { forms: tag.forms, display: tag.display };
  return plugin;
}

/**
 * Makes the standard tags, or your own, into plugins for `@yume-dsl/markdown-next`.
 *
 * @example
 * parse(source, { syntax: {}, plugins: createMarkdownNextPlugins() });
 */
export function createMarkdownNextPlugins({
  tags,
  allowUrl,
}: Pick<RenderOptions, "tags" | "allowUrl"> = {}): Record<string, MarkdownNextPlugin> {
  const rules = resolveOptions({ tags, allowUrl });
  return Object.fromEntries(
    Array.from(rules.tags, ([type, tag]) => [type, createPlugin(type, tag, rules)]),
  );
}
