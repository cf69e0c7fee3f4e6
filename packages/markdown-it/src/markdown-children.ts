import type { TextToken } from "@yume-dsl/rich-text";
import type { InterpretHelpers, InterpretRuleset } from "@yume-dsl/token-walker";

/** Inside this many block bodies, or this many inline tags, content is no longer Markdown. */
export const MAX_MARKDOWN_DEPTH = 16;

/**
 * Gives a ruleset other nodes for each list of children that it asks for. A value that is a string
 * stays plain text. The helpers also say `markdown: true`, for a ruleset that would otherwise
 * render the children itself.
 */
export function withChildren<TEnv>(
  ruleset: InterpretRuleset<string, TEnv>,
  nodesOf: (children: TextToken[], helpers: InterpretHelpers<string, TEnv>) => Iterable<string>,
): InterpretRuleset<string, TEnv> {
  type Helpers = InterpretHelpers<string, TEnv>;
  const adapt = (helpers: Helpers): Helpers & { markdown: true } => ({
    env: helpers.env,
    flattenText: helpers.flattenText,
    interpretChildren: (value) =>
      typeof value === "string" ? helpers.interpretChildren(value) : nodesOf(value, helpers),
    markdown: true,
  });
  const { onUnhandled } = ruleset;
  return {
    ...ruleset,
    interpret: (token, helpers) => ruleset.interpret(token, adapt(helpers)),
    onUnhandled:
      typeof onUnhandled === "function"
        ? (token, helpers) => onUnhandled(token, adapt(helpers))
        : onUnhandled,
  };
}
