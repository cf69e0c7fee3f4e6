import { showsNothingWhenEmpty, type TagSet } from "@yume-dsl/render";
import { createSyntax, type ParseOptions, stripRichText } from "@yume-dsl/rich-text";
import { createNoEmptyTagRule, type LintRule } from "@yume-dsl/token-walker";

/** Whether the token of a plain handler has its content for its text, and no text of its own. */
function onlyHoldsContent(name: string, options: ParseOptions): boolean {
  const { tagPrefix, tagOpen, endTag } = createSyntax(options.syntax);
  const textOf = (content: string): string =>
    stripRichText(tagPrefix + name + tagOpen + content + endTag, options);
  try {
    return textOf("") === "" && textOf("a") !== "";
  } catch {
    return false;
  }
}

/**
 * A tag that may show something without content is never empty, since the fix would remove it.
 * @param own The config's plain handlers, with its syntax.
 */
export function createNoEmptyTagRuleFor(tags: TagSet, own: ParseOptions): LintRule {
  const needsNoContent = new Map<string, boolean>();
  const mayShow = (name: string): boolean =>
    (Object.hasOwn(tags, name) && !showsNothingWhenEmpty(tags[name])) ||
    (Object.hasOwn(own.handlers ?? {}, name) && !onlyHoldsContent(name, own));
  return createNoEmptyTagRule((name) => {
    if (!needsNoContent.has(name)) needsNoContent.set(name, mayShow(name));
    return needsNoContent.get(name)!;
  });
}
