// For an editor's extension that brings the server with it.

export { type Project, Projects, type ProjectsOptions } from "./config/projects";
export { type ServerOptions, startLanguageServer } from "./lsp/start";
