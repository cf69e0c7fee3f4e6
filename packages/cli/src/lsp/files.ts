import { join } from "node:path";
import { fileURLToPath } from "node:url";
import {
  type DocumentKind,
  type EditorDocument,
  openDocument,
  type Range,
} from "@yume-dsl/language-service";
import type { Range as ProtocolRange } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Project, Projects } from "../config/projects";
import { isMdx, kindOf } from "../files/kind";

/** An open file as it is now. Use it at once: the next edit changes `text`. */
export interface OpenFile extends Project {
  text: TextDocument;
  document: EditorDocument;
  /** As in `yume lint`, MDX is never fixed. */
  mayBeFixed: boolean;
}

export const rangeIn = ({ text }: OpenFile, { start, end }: Range): ProtocolRange => ({
  start: text.positionAt(start),
  end: text.positionAt(end),
});

export const offsetsIn = ({ text }: OpenFile, { start, end }: ProtocolRange): Range => ({
  start: text.offsetAt(start),
  end: text.offsetAt(end),
});

/** Only a file on a disk has one. */
export function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}

const kindOfText = ({ uri, languageId }: TextDocument): DocumentKind =>
  languageId === "markdown" ? "markdown" : kindOf(uri, {});

/** Gives each open text its config, and a document of the service that follows its edits. */
export class Files {
  /** The folders that are open. */
  roots: string[] = [];
  private readonly found = new Map<string, Promise<Project>>();
  private readonly last = new Map<string, OpenFile>();

  constructor(private readonly projects: Projects) {}

  async of(text: TextDocument): Promise<OpenFile> {
    const { uri } = text;
    if (!this.found.has(uri)) this.found.set(uri, this.find(uri));
    const lookup = this.found.get(uri);
    const project = await lookup!;
    const last = this.last.get(uri);
    const source = text.getText();
    let document = last?.config === project.config ? last.document : undefined;
    if (!document) document = openDocument(source, kindOfText(text), project.config);
    else if (document.text !== source) document = document.update(source);
    const file = { ...project, text, document, mayBeFixed: !isMdx(uri) };
    // It may have been closed meanwhile.
    if (this.found.get(uri) === lookup) this.last.set(uri, file);
    return file;
  }

  close(uri: string): void {
    this.found.delete(uri);
    this.last.delete(uri);
  }

  forgetProjects(): void {
    this.found.clear();
  }

  private async find(uri: string): Promise<Project> {
    const { projects, roots } = this;
    const path = pathOf(uri);
    if (path !== undefined) return projects.of(path, roots);
    // A text with no place is like standard input.
    const { config } = await projects.of(join(roots[0] ?? process.cwd(), "untitled"), roots);
    return { config, isIgnored: false };
  }
}
