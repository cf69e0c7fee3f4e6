// Only types are imported from the Markdown parser, so that a bundle without Markdown has none of it.

import type { PluginContext } from "@yume-dsl/markdown-next";
import { createSyntax } from "@yume-dsl/rich-text";
import { type Attributes, type TagShape, TreeWriter } from "@yume-dsl/rich-text/elements";
import { resolveOptions, type RenderOptions, type ResolvedOptions } from "../options";
import { writeWrittenTag } from "../markdown/written-tags";
import type { TagDefinition } from "../tags/definition";
import type { Scope } from "../tags/scope";

/** A tag as a plugin for `@yume-dsl/markdown-next`. It works with any export type. */
export interface MarkdownNextPlugin {
  <T>(
    args: string,
    content: unknown,
    mapper: (
      tag: string,
      attributes?: Record<string, string> | null,
    ) => (children: NoInfer<T> | null) => T,
    join: NoInfer<(parts: (T | string)[]) => T>,
    context: NoInfer<PluginContext<T>>,
  ): T;
  tag: TagShape;
}

function plainAttributes(attributes: Attributes = {}): Record<string, string> | null {
  let plain: Record<string, string> | null = null;
  for (const name of Object.keys(attributes)) {
    const value = attributes[name];
    (plain ??= {})[name] = value === true ? "" : value;
  }
  return plain;
}

function createPlugin(
  type: string,
  tag: TagDefinition,
  rules: ResolvedOptions,
  scope: Scope,
): MarkdownNextPlugin {
  const plugin: MarkdownNextPlugin = (_args, _content, mapper, join, use) => {
    const context = { syntax: use.syntax ?? createSyntax() };
    const writer = new TreeWriter(use.text, (name, attributes, children) =>
      mapper(name, plainAttributes(attributes))(children && join(children)),
    );
    const add = (part: Parameters<typeof writer.add>[0]): void => writer.add(part);
    writeWrittenTag(
      type,
      use.readTag(),
      { tags: rules.tags, allowUrl: rules.allowUrl, context },
      { writer, scope, inLink: use.inLink, add },
    );
    return join(writer.finish());
  };
  const { forms, params = [], inlineContent, display, attributes, content } = tag;
  plugin.tag = {
    forms,
    params,
    inlineContent,
    display,
    ...(attributes && { attributes }),
    ...(content && { content }),
  };
  return plugin;
}

/**
 * Converts the standard tags, or your own tags, to plugins for `@yume-dsl/markdown-next`.
 * @example
 * parse(source, { syntax: {}, plugins: createMarkdownNextPlugins() });
 */
export function createMarkdownNextPlugins({
  tags,
  allowUrl,
  context,
  idPrefix,
}: Pick<RenderOptions, "tags" | "allowUrl" | "context" | "idPrefix"> = {}): Record<
  string,
  MarkdownNextPlugin
> {
  const rules = resolveOptions({ tags, allowUrl, context, idPrefix });
  // Each `uid` follows from a position, so documents can share it.
  const scope = rules.startScope();
  return Object.fromEntries(
    Array.from(rules.tags, ([type, tag]) => [type, createPlugin(type, tag, rules, scope)]),
  );
}
