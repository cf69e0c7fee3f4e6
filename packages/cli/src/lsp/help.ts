import {
  type ClientCapabilities,
  type Hover,
  MarkupKind,
  type Position,
  type SignatureHelp,
} from "vscode-languageserver";
import { type OpenFile, rangeIn } from "./files";

/** All that can be markup within a line, or begin a block. Some editors show an escape as it is. */
const MARKUP = /[\\`*_[\]<>&~$]|^[#+=-]|(?<=^\d+)[.)]/g;

const asCode = (lines: string[]): string => lines.join("\n").replace(/^/gm, "    ");
const asProse = (text: string): string => text.replace(/\s+/g, " ").trim().replace(MARKUP, "\\$&");

export function hover(
  file: OpenFile,
  position: Position,
  client: ClientCapabilities,
): Hover | null {
  const found = file.document.hoverAt(file.text.offsetAt(position));
  if (!found) return null;
  const { usages, paragraphs } = found;
  const formats = client.textDocument?.hover?.contentFormat ?? [];
  const kind = formats.includes(MarkupKind.Markdown) ? MarkupKind.Markdown : MarkupKind.PlainText;
  const blocks =
    kind === MarkupKind.Markdown
      ? [asCode(usages), ...paragraphs.map(asProse)]
      : [usages.join("\n"), ...paragraphs];
  return { range: rangeIn(file, found), contents: { kind, value: blocks.join("\n\n") } };
}

export function signatureHelp(
  file: OpenFile,
  position: Position,
  client: ClientCapabilities,
): SignatureHelp | null {
  const found = file.document.signaturesAt(file.text.offsetAt(position));
  if (!found) return null;
  const takesOffsets =
    client.textDocument?.signatureHelp?.signatureInformation?.parameterInformation
      ?.labelOffsetSupport;
  const signatures = found.signatures.map(
    ({ label, description, parameters, activeParameter }) => ({
      label,
      documentation: description,
      activeParameter,
      parameters: parameters.map(({ start, end, description }) => ({
        label: takesOffsets ? ([start, end] as [number, number]) : label.slice(start, end),
        documentation: description || undefined,
      })),
    }),
  );
  const { activeSignature } = found;
  return {
    signatures,
    activeSignature,
    activeParameter: signatures[activeSignature].activeParameter,
  };
}
