// Checks the options that any parser takes. The flags and dialects are in `dialects.ts`, which the
// lean renderer leaves out.

import { findShapeFault, type TagShape } from "@yume-dsl/rich-text/elements";
import { commonMark } from "./commonmark";
import { defineExtension, type Settings, settingsOf } from "./core/extension";
import {
  type Extension,
  invalidOptions,
  type LANGUAGE_OPTIONS,
  type TreeOptions,
} from "./core/options";
import { tagLanguage } from "./extensions/tags";

export const yumeVariations = defineExtension({
  parsing: { dialect: { escapedTokensAreText: true, followsRemark: true, cutsLanguage: true } },
});

/** As in MDX, where the content of an element may be indented by any amount. */
export const noIndentedCode = defineExtension({ parsing: { codeIndent: Infinity } });

export function copyOfShape(shape: TagShape, noParams?: []): TagShape {
  const { forms, params, inlineContent, display, attributes, content } = shape;
  return {
    forms: forms.slice(),
    params: params ? params.slice() : noParams,
    inlineContent,
    display,
    attributes: attributes && JSON.parse(JSON.stringify(attributes)),
    content,
  };
}

/**
 * Gives the settings for CommonMark, tags and extensions. Later changes to the options do not reach them.
 * @param builtIn What the option `extensions` adds to.
 * @param shapes Tags that are registered in another way. With them, tags are on.
 */
export function settingsWith(
  builtIn: readonly Extension[],
  { tags, syntax, extensions = [] }: Pick<TreeOptions, keyof typeof LANGUAGE_OPTIONS>,
  shapes = tags || syntax ? new Map<string, TagShape>() : undefined,
): Settings {
  if (!shapes) return settingsOf([commonMark, ...builtIn, ...extensions], undefined);
  for (const [name, tag] of Object.entries(tags ?? {})) {
    const error = findShapeFault(tag);
    if (error) throw invalidOptions(`in the tag "${name}", ${error}`);
    shapes.set(name, copyOfShape(tag, []));
  }
  const [registered, language] = tagLanguage(shapes, syntax);
  const settings = settingsOf([commonMark, language, ...builtIn, ...extensions], registered);
  registered.unknownIsMath =
    settings.flags.unknownTags === "math" && registered.finder.syntax.tagPrefix === "$$";
  return settings;
}
