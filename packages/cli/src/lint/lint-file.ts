import type { ResolvedConfig } from "../config/resolve";
import { describeThrown, UserError } from "../errors";
import { encodeEdited } from "../files/edit";
import { type Document, readDocument, type ReadOptions, STANDARD_INPUT } from "../files/read";
import { replaceFile } from "../files/write";
import { checkMarkdown } from "../markdown/check";
import { isMarkdown, type LanguageOptions } from "../markdown/language";
import { writeOutput } from "../output";
import { printableLine } from "../printable";
import { checkText, type Findings } from "./check-text";
import type { Target } from "./find-files";
import { type Fixes, fixText } from "./fix-text";
import { type FileResult, nameOf } from "./result";

/** What is the same for every file of a run. */
export interface FileOptions extends ReadOptions, LanguageOptions {
  fix?: boolean;
  loadConfig: (documentPath: string) => Promise<ResolvedConfig>;
}

async function save(document: Document, { rounds, remaining }: Fixes): Promise<void> {
  if (document.path !== STANDARD_INPUT) {
    if (rounds.length > 0) await replaceFile(document.path, encodeEdited(document, rounds));
  } else if (process.stdout.isTTY) {
    await writeOutput(remaining.text.replace(/[^\t\n]+/g, printableLine));
  } else {
    await writeOutput(encodeEdited(document, rounds));
  }
}

/** Checks one file, and fixes it if asked. Whatever goes wrong becomes part of the result. */
export async function lintFile(
  { path, failure }: Target,
  options: FileOptions,
): Promise<FileResult> {
  if (failure) return { path, text: "", diagnostics: [], failures: [failure], wasFixed: false };

  const failures: string[] = [];
  let findings: Findings = { text: "", diagnostics: [], brokenRules: new Map() };
  let wasFixed = false;
  try {
    const document = await readDocument(path, options);
    const config = await options.loadConfig(path);
    const check = (text: string): Findings =>
      isMarkdown(path, options) ? checkMarkdown(text, config) : checkText(text, config.lintOptions);
    findings = check(document.text);
    if (options.fix) {
      const fixes = fixText(findings, check);
      await save(document, fixes);
      // Only now, so that a file that cannot be saved is reported as it still is.
      findings = fixes.remaining;
      wasFixed = fixes.rounds.length > 0;
    }
  } catch (error) {
    const reason = describeThrown(error);
    failures.push(error instanceof UserError ? reason : `cannot lint ${nameOf(path)}: ${reason}`);
  }
  for (const [ruleId, reason] of findings.brokenRules) {
    failures.push(`the rule ${ruleId} failed on ${nameOf(path)}: ${reason}`);
  }
  return { path, text: findings.text, diagnostics: findings.diagnostics, failures, wasFixed };
}
