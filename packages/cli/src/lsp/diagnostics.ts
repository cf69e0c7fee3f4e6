// The rules run as soon as an edit has come. Their answer is held for a moment, and dropped if another
// edit comes meanwhile. So a burst is answered once, and the wait adds nothing to a long lint.

import { setImmediate, setTimeout } from "node:timers/promises";
import type { ResolvedConfig } from "@yume-dsl/language-service";
import type { Diagnostic } from "@yume-dsl/token-walker";
import {
  type Connection,
  DiagnosticSeverity,
  type Diagnostic as ProtocolDiagnostic,
} from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { describeThrown } from "../errors";
import { type Files, type OpenFile, rangeIn } from "./files";

/** Edits that are closer together than this are one burst. */
const QUIET_MILLISECONDS = 10;

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

export const diagnosticIn = (
  file: OpenFile,
  { span, severity, ruleId, message }: Diagnostic,
): ProtocolDiagnostic => ({
  range: rangeIn(file, { start: span.start.offset, end: span.end.offset }),
  severity: SEVERITIES[severity],
  source: "yume",
  code: ruleId,
  message,
});

/** A message that has arrived takes a few turns of the event loop to reach its handler. */
async function letMessagesIn(): Promise<void> {
  for (let turn = 0; turn < 4; turn++) await setImmediate();
}

/** The work on one version of a text. */
interface Job {
  /** How long the rules took, on a version of this burst. */
  wasted: number;
}

export class Publisher {
  private readonly jobs = new Map<string, Job>();
  private readonly brokenRules = new WeakMap<ResolvedConfig, Set<string>>();

  constructor(
    private readonly connection: Connection,
    private readonly files: Files,
    private readonly showError: (message: string) => void,
  ) {}

  schedule(text: TextDocument): void {
    const job = { wasted: this.jobs.get(text.uri)?.wasted ?? 0 };
    this.jobs.set(text.uri, job);
    this.run(text, job).catch((error: unknown) => {
      this.connection.console.error(`cannot lint ${text.uri}: ${describeThrown(error)}`);
    });
  }

  clear(uri: string): void {
    this.jobs.delete(uri);
    void this.connection.sendDiagnostics({ uri, diagnostics: [] });
  }

  private async run(text: TextDocument, job: Job): Promise<void> {
    const { uri, version } = text;
    const isOvertaken = (): boolean => this.jobs.get(uri) !== job;
    const quiet = setTimeout(QUIET_MILLISECONDS);
    // While edits come faster than the rules run, other requests must still get their turn.
    await (job.wasted > 0 ? setTimeout(job.wasted) : letMessagesIn());
    if (isOvertaken()) return;
    const file = await this.files.of(text);
    if (isOvertaken()) return;

    const start = performance.now();
    const diagnostics = file.isIgnored ? [] : this.diagnose(file);
    job.wasted = performance.now() - start;
    await Promise.all([quiet, letMessagesIn()]);
    if (isOvertaken()) return;
    this.jobs.delete(uri);
    await this.connection.sendDiagnostics({ uri, version, diagnostics });
  }

  private diagnose(file: OpenFile): ProtocolDiagnostic[] {
    const { diagnostics, brokenRules } = file.document.diagnose();
    const told = this.brokenRules.get(file.config) ?? new Set();
    this.brokenRules.set(file.config, told);
    for (const [ruleId, thrown] of brokenRules) {
      if (!told.has(ruleId)) this.showError(`the rule ${ruleId} failed: ${describeThrown(thrown)}`);
      told.add(ruleId);
    }
    return diagnostics.map((diagnostic) => diagnosticIn(file, diagnostic));
  }
}
