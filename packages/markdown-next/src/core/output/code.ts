import type { Attributes, Writer } from "@yume-dsl/rich-text/elements";
import type { CodeInfo } from "../options";
import { isPending } from "../pending";
import type { NodeOf, Output } from "./output";

export function writeCodeElement(text: string, writer: Writer, attributes?: Attributes): void {
  writer.open("code", attributes);
  writer.text(text);
  writer.close("code");
}

/** Without what follows the name in `js:app.js`, `js{1,3}` and `rust,ignore`. */
export const bareLanguageOf = (lang: string): string => lang.slice(0, lang.search(/[:,{]|$/));

function languageOf({ lang, meta }: NodeOf<"code">, { rules }: Output): string {
  if (!lang) return "";
  const chosen = rules.fenceLanguage?.(meta ? `${lang} ${meta}` : lang);
  return chosen ?? (rules.settings.dialect.cutsLanguage ? bareLanguageOf(lang) : lang);
}

const TITLE = /(?:^|\s)(?:title=(?:"([^"]*)"|'([^']*)'|(\S+))|\[([^[\]]+)\])/;

export function codeInfoOf(node: NodeOf<"code">): CodeInfo {
  const meta = node.meta ?? "";
  const inMeta = meta && TITLE.exec(meta)?.slice(1).find(Boolean);
  // VitePress writes its own switches after a colon.
  const inLanguage = /^[^:{]*:(?!(?:no-)?line-numbers\b)([^{]+)/.exec(node.lang ?? "")?.[1];
  return { meta, title: inMeta || inLanguage, pending: isPending(node) };
}

export function writeCodeBlock(node: NodeOf<"code">, output: Output): void {
  const { writer, rules } = output;
  const { value } = node;
  const language = languageOf(node, output);
  const isFormula = language === "math" && rules.settings.flags.math;
  const html =
    writer.html &&
    ((isFormula ? rules.typeset?.(value, true, { pending: isPending(node) }) : undefined) ??
      rules.highlight?.(value, language, codeInfoOf(node)));
  if (html !== undefined) return writer.html!(html);
  const { compactCode } = rules.settings.dialect;
  const endsInLineFeed = !compactCode && (value !== "" || node.data?.isBlankLine);
  writer.open("pre", language && compactCode ? { "data-language": language } : undefined);
  const attributes = language && !compactCode ? { class: `language-${language}` } : undefined;
  writer.open("code", attributes);
  // Joined to the code, the line feed would have all of that copied.
  writer.text(value);
  if (endsInLineFeed) writer.text("\n");
  writer.close("code");
  writer.close("pre");
}
