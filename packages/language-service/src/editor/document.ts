import { editBetween } from "@yume-dsl/rich-text";
import { type Diagnostic, lintReading } from "@yume-dsl/token-walker";
import type { ResolvedConfig } from "../config/resolved";
import { fixDocument, type TextChange } from "../lint/fix-document";
import {
  checkArguments,
  type DocumentKind,
  lintDocument,
  type LintResult,
  runRules,
  runRulesOnMarkdown,
} from "../lint/lint-document";
import { withHarmlessFixes } from "../markdown/fixes/vet";
import { actionsIn, touches } from "./actions";
import { withClosers } from "./closers";
import { completionsAt } from "./completion";
import { hoverAt, matchesAt, signaturesAt } from "./help";
import { foldsOf, outlineOf } from "./outline";
import { type Reading, Readings } from "./reading";
import { tokensIn } from "./tokens";
import type { EditorDocument } from "./types";

function once<Value extends object>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}

function withoutFix(diagnostic: Diagnostic): Diagnostic {
  const { fix, ...rest } = diagnostic;
  return fix ? rest : diagnostic;
}

/** A fix can be tried only on the reading that it came from. */
const untriedResults = new WeakMap<Reading, LintResult>();

function runRulesOnce(reading: Reading, config: ResolvedConfig): LintResult {
  const { text, markdown, source, tree } = reading;
  const result =
    untriedResults.get(reading) ??
    (markdown
      ? runRulesOnMarkdown(markdown, config)
      : runRules(text, config, (options) => lintReading({ source, tree }, options)));
  untriedResults.set(reading, result);
  return result;
}

function versionOf(text: string, readings: Readings): EditorDocument {
  const { kind, config, vocabulary } = readings;
  checkArguments(text, kind, config);
  const within = (offset: number): number => Math.max(0, Math.min(offset, text.length));
  const reading = (): Reading => readings.of(version);

  const untried = (): LintResult => runRulesOnce(reading(), config);
  const tried = once((): LintResult => {
    const { markdown, source } = reading();
    // A fix that would join a lone CR to an LF is known only to `lintStructural`.
    if (!markdown) return source === text ? untried() : lintDocument(text, kind, config);
    return { ...untried(), diagnostics: withHarmlessFixes(untried().diagnostics, markdown) };
  });

  const version: EditorDocument = {
    text,
    update: (next) => versionOf(next, readings),
    lint: once(() => ({
      ...tried(),
      diagnostics: withClosers(tried().diagnostics, reading(), config),
    })),
    diagnose: () => ({ ...untried(), diagnostics: untried().diagnostics.map(withoutFix) }),
    actionsIn(range) {
      const needsFixes = untried().diagnostics.some((each) => each.fix && touches(each, range));
      const { diagnostics } = (needsFixes ? tried : untried)();
      return actionsIn(
        range,
        withClosers(diagnostics, reading(), config, range),
        reading(),
        config,
      );
    },
    fixAll: once((): TextChange[] => {
      if (!untried().diagnostics.some(({ fix }) => fix)) return [];
      const fixed = fixDocument(text, kind, config);
      if (fixed.rounds.length <= 1) return fixed.rounds.flat();
      const { startOffset, oldEndOffset, newText } = editBetween(text, fixed.text);
      return [{ start: startOffset, end: oldEndOffset, text: newText }];
    }),
    completionsAt: (at) => completionsAt(within(at), text, vocabulary, reading),
    hoverAt: (offset) => hoverAt(within(offset), reading()),
    signaturesAt: (offset) => signaturesAt(within(offset), reading()),
    matchesAt: (offset) => matchesAt(within(offset), reading()),
    outline: () => outlineOf(reading()),
    folds: () => foldsOf(reading()),
    tokensIn: (range = { start: 0, end: text.length }) => tokensIn(range, reading()),
  };
  return version;
}

/**
 * Opens a text so that an editor can query it. Offsets count UTF-16 code units in the text exactly
 * as you passed it. An offset outside the text is treated as the nearest end of the text.
 */
export function openDocument(
  text: string,
  kind: DocumentKind,
  config: ResolvedConfig,
): EditorDocument {
  checkArguments(text, kind, config);
  return versionOf(text, new Readings(kind, config));
}
