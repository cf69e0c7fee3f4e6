import {
  fixDocument,
  type FixResult,
  lintDocument,
  type LintResult,
} from "@yume-dsl/language-service";
import type { Configs } from "../config/load";
import { describeThrown, UserError } from "../errors";
import { encodeEdited } from "../files/edit";
import { isMdx, kindOf, type LanguageOptions } from "../files/kind";
import { type Document, readDocument, type ReadOptions, STANDARD_INPUT } from "../files/read";
import { replaceFile } from "../files/write";
import { writeOutput } from "../output";
import { printableLine } from "../printable";
import type { Target } from "../search/targets";
import { type FileResult, nameOf } from "./result";
import { checkNodeCount } from "./size-limit";

/** What is the same for every file of a run. */
export interface FileOptions extends ReadOptions, LanguageOptions {
  fix?: boolean;
  configs: Configs;
}

async function save(document: Document, { rounds, text }: FixResult): Promise<void> {
  if (document.path !== STANDARD_INPUT) {
    if (rounds.length > 0)
      await replaceFile(document.path, encodeEdited(document, rounds), document.bytes);
  } else if (process.stdout.isTTY) {
    await writeOutput(text.replace(/[^\t\n]+/g, printableLine));
  } else {
    await writeOutput(encodeEdited(document, rounds));
  }
}

/** Checks one file, and fixes it if asked. Whatever goes wrong becomes part of the result. */
export async function lintFile(
  { path, failure }: Target,
  options: FileOptions,
): Promise<FileResult> {
  const result: FileResult = {
    path,
    text: "",
    diagnostics: [],
    rules: [],
    failures: [],
    wasFixed: false,
  };
  if (failure) return { ...result, failures: [failure] };

  function record(text: string, { diagnostics, brokenRules }: LintResult): void {
    result.text = text;
    result.diagnostics = isMdx(path)
      ? diagnostics.map((each) => ({ ...each, fix: undefined }))
      : diagnostics;
    for (const [ruleId, thrown] of brokenRules) {
      result.failures.push(
        `the rule ${ruleId} failed on ${nameOf(path)}: ${describeThrown(thrown)}`,
      );
    }
  }

  try {
    const document = await readDocument(path, options);
    const config = await options.configs.of(path);
    const kind = kindOf(path, options);
    checkNodeCount(document, kind, config);
    const recordAsRead = (): void =>
      record(document.text, lintDocument(document.text, kind, config));
    result.rules = config.lintOptions.rules;
    if (options.fix && !isMdx(path)) {
      const fixed = fixDocument(document.text, kind, config);
      await save(document, fixed).catch((error: unknown) => {
        // A file that cannot be saved is reported as it still is.
        recordAsRead();
        throw error;
      });
      record(fixed.text, fixed);
      result.wasFixed = fixed.rounds.length > 0;
    } else recordAsRead();
  } catch (error) {
    const reason = describeThrown(error);
    result.failures.unshift(
      error instanceof UserError ? reason : `cannot lint ${nameOf(path)}: ${reason}`,
    );
  }
  return result;
}
