// The tag language: `$$name(…)$$` and its raw and block forms.

import {
  createEasySyntax,
  escapableIn,
  resolveSyntax,
  type SyntaxConfig,
  type TagHandler,
  type TokenDraft,
} from "@yume-dsl/rich-text";
import type { TagShape } from "@yume-dsl/rich-text/elements";
import { finderOf } from "@yume-dsl/rich-text/internal";
import type { Tags } from "../../core/context";
import { defineExtension, type Feature } from "../../core/extension";
import type { Extension, TreeOptions } from "../../core/options";
import { RecentValues } from "../../core/recent-values";
import { Precedence } from "../../core/rule-table";
import { startTag } from "./block";
import { closeTag } from "./closers";
import {
  divider,
  escapedHead,
  inlineTag,
  loosePrefix,
  spareDivider,
  strayCloser,
  strayEnd,
  tagEscape,
} from "./inline";
import { describeTagProblem } from "./messages";
import { halfHead, holdsTagLine, openTag } from "./tail";

function featureOf(syntax: SyntaxConfig): Feature {
  const { tagPrefix, tagDivider, escapeChar, endTag, rawClose, blockClose } = syntax;
  return {
    takes: (marker) =>
      marker.startsWith(tagPrefix) || tagPrefix.startsWith(marker) || marker === tagDivider,
    blockRules: [[Precedence.Tags, [tagPrefix], startTag]],
    closerRules: [[Precedence.Tags, [...new Set([rawClose[0], blockClose[0]])], closeTag]],
    inlineRules: [
      [Precedence.Tags, [escapeChar], tagEscape],
      [Precedence.Tags, ["\\"], escapedHead],
      [Precedence.Tags, [tagPrefix], inlineTag],
      [Precedence.Tags, [tagDivider], divider],
      [Precedence.Tags, [endTag], strayEnd],
      [Precedence.Tags, [rawClose], strayCloser("raw")],
      [Precedence.Tags, [blockClose], strayCloser("block")],
      [Precedence.AfterTags, [tagDivider], spareDivider],
      [Precedence.BeforeCommonMark, [tagPrefix], loosePrefix],
    ],
    parsing: { describe: describeTagProblem },
    tailRules: [
      [Precedence.Tags, [tagPrefix[0]], halfHead],
      [Precedence.Tags, [tagPrefix], openTag],
    ],
    holdsLine: holdsTagLine,
  };
}

// The finder never calls a handler. It takes any form, since a wrong one is a problem to report.
const text = (): TokenDraft => ({ type: "text", value: "" });
const HANDLER: TagHandler = { inline: text, raw: text, block: text };

/** Making these takes longer than parsing a short message, and each call may bring options. */
const languages = new RecentValues<Omit<Tags, "shapes"> & { extension: Extension }>();
const extensions = new RecentValues<Extension>();

/** Gives the tags with some names and delimiters, and the extension that parses them. */
export function tagLanguage(
  shapes: Map<string, TagShape>,
  given: TreeOptions["syntax"],
): [Tags, Extension] {
  const names = [...shapes.keys()];
  const syntaxKey = JSON.stringify(given ?? {});
  const { finder, escapable, extension } = languages.get(syntaxKey + names.join("\n"), () => {
    const finder = finderOf({
      syntax: resolveSyntax(createEasySyntax(given)),
      handlers: Object.fromEntries(names.map((name) => [name, HANDLER])),
      allowTrailingSpaces: true,
      // The parser counts tags together with the other things that nest.
      depthLimit: Infinity,
    });
    const extension = extensions.get(syntaxKey, () => defineExtension(featureOf(finder.syntax)));
    return { finder, escapable: escapableIn("root", finder.syntax), extension };
  });
  return [{ finder, escapable, shapes }, extension];
}
