// VS Code has one markdown-it for all previews, and does not tell a plugin which file it parses. So the
// plugin has the config of the Markdown file that was last in front, and is loaded again with another.

import { Projects } from "@yume-dsl/cli/server";
import { resolveConfig, type ResolvedConfig } from "@yume-dsl/language-service";
import { type MarkdownItLike, yumePlugin } from "@yume-dsl/markdown-it";
import { createMarkdownItOptions } from "@yume-dsl/render";
import { commands, type Disposable, type TextDocument, window, workspace } from "vscode";

/** The markdown-it of VS Code. */
export type Host = MarkdownItLike & {
  options: { highlight?(code: string, lang: string, attributes: string): string };
};

export class Preview implements Disposable {
  private config: ResolvedConfig = resolveConfig();
  private projects = this.createProjects();
  private path: string | undefined = undefined;
  private isInUse = false;
  private requests = 0;
  private readonly listeners = [
    window.onDidChangeActiveTextEditor((editor) => this.follow(editor?.document)),
    // A preview may be opened with no editor beside it.
    workspace.onDidOpenTextDocument((document) => {
      if (this.path === undefined || !window.activeTextEditor) this.follow(document);
    }),
    workspace.onDidGrantWorkspaceTrust(() => {
      this.projects.dispose();
      this.projects = this.createProjects();
      void this.renew();
    }),
  ];

  constructor() {
    for (const document of workspace.textDocuments) this.follow(document);
    this.follow(window.activeTextEditor?.document);
  }

  extend(md: Host): Host {
    const { syntax, tags, allowUrl } = this.config.markdownOptions;
    const highlight = (code: string, lang: string): string | undefined => {
      const html = md.options.highlight?.(code, lang, "");
      return html ? `<pre><code>${html}</code></pre>` : undefined;
    };
    yumePlugin(
      md,
      createMarkdownItOptions({
        syntax,
        tags,
        allowUrl,
        highlight,
        markdown: true,
        allowTrailingSpaces: true,
      }),
    );
    // Whoever never opens a preview has no config run in this process.
    this.isInUse = true;
    void this.renew();
    return md;
  }

  dispose(): void {
    for (const each of [this.projects, ...this.listeners]) each.dispose();
  }

  private createProjects(): Projects {
    // The server tells the user of a broken config.
    return new Projects({ runsConfig: workspace.isTrusted, onChange: () => void this.renew() });
  }

  private follow(document: TextDocument | undefined): void {
    if (document?.languageId !== "markdown" || document.uri.scheme !== "file") return;
    this.path = document.uri.fsPath;
    void this.renew();
  }

  private async renew(): Promise<void> {
    if (!this.isInUse || this.path === undefined) return;
    const request = ++this.requests;
    const roots = workspace.workspaceFolders?.map(({ uri }) => uri.fsPath) ?? [];
    const { config } = await this.projects.of(this.path, roots);
    if (request !== this.requests || config === this.config) return;
    this.config = config;
    await commands.executeCommand("markdown.api.reloadPlugins");
  }
}
