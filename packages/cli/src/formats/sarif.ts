import { pathToFileURL } from "node:url";
import type { DiagnosticSeverity, LintRule } from "@yume-dsl/token-walker";
import { version } from "../../package.json";
import { STANDARD_INPUT } from "../files/read";
import { nameOf } from "../lint/result";
import type { Format } from "./format";
import { createItemWriter, toJson } from "./json-list";
import { pathInProject } from "./paths";

const SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json";

const LEVELS: Record<DiagnosticSeverity, string> = {
  error: "error",
  warning: "warning",
  info: "note",
  hint: "note",
};

function uriOf(path: string): string {
  const inProject = path === STANDARD_INPUT ? nameOf(path) : pathInProject(path);
  return inProject?.split("/").map(encodeURIComponent).join("/") ?? pathToFileURL(path).href;
}

/** In a SARIF message `{0}` is a placeholder and `[text](target)` a link. */
const messageOf = (text: string): { text: string } => ({
  text: text.replace(/[{}]/g, "$&$&").replaceAll("](", "] ("),
});

/** GitHub refuses a rule that lacks one of these texts, and a custom rule may have none. */
function describeRule({ id, description, help }: LintRule): object {
  const short =
    typeof description === "string" && description ? description : `The lint rule ${id}.`;
  const advice =
    typeof help === "string" && help ? help : "The message of each result says what is wrong.";
  return {
    id,
    shortDescription: messageOf(short),
    fullDescription: messageOf(`${short} ${advice}`),
    help: messageOf(advice),
  };
}

/** A SARIF 2.1.0 log of one run. The results come first, as the rest is known only at the end. */
export function sarif(): Format {
  const item = createItemWriter();
  const described = new Map<string, object>();
  const notifications: object[] = [];
  return {
    isOneDocument: true,
    head: `{"version":"2.1.0","$schema":"${SCHEMA}","runs":[{"columnKind":"utf16CodeUnits","results":[\n`,
    *file({ path, diagnostics, rules, failures }) {
      const artifactLocation = { uri: uriOf(path) };
      for (const failure of failures) {
        const locations = [{ physicalLocation: { artifactLocation } }];
        notifications.push({ level: "error", message: messageOf(failure), locations });
      }
      for (const { ruleId, severity, message, span } of diagnostics) {
        if (!described.has(ruleId)) {
          described.set(ruleId, describeRule(rules.find(({ id }) => id === ruleId)!));
        }
        const region = {
          startLine: span.start.line,
          startColumn: span.start.column,
          endLine: span.end.line,
          endColumn: span.end.column,
        };
        const locations = [{ physicalLocation: { artifactLocation, region } }];
        yield item({ ruleId, level: LEVELS[severity], message: messageOf(message), locations });
      }
    },
    tail() {
      const driver = { name: "yume", version, rules: [...described.values()] };
      const invocation = {
        executionSuccessful: notifications.length === 0,
        toolExecutionNotifications: notifications,
      };
      return `],\n"tool":${toJson({ driver })},\n"invocations":${toJson([invocation])}}]}\n`;
    },
  };
}
