import { type ReactNode, useSyncExternalStore } from "react";
import { type Mode, MODES } from "../document/document";
import type { Draft } from "../document/drafts";
import { theme } from "../theme";
import type { Workspace } from "../workspace";
import { DraftMenu } from "./draft-menu";

export function Toolbar({ workspace, draft }: { workspace: Workspace; draft: Draft }): ReactNode {
  const isDark = useSyncExternalStore(theme.subscribe, theme.isDark);

  return (
    <header>
      <h1>
        <img src="moon.svg" alt="" width="24" height="24" />
        yume-dsl <span>playground</span>
      </h1>
      <div className="document-controls">
        <DraftMenu workspace={workspace} currentKey={draft.key} />
        <select
          aria-label="Mode"
          value={draft.document.mode}
          onChange={({ target }) => workspace.change({ mode: target.value as Mode })}
        >
          {Object.entries(MODES).map(([mode, name]) => (
            <option key={mode} value={mode}>
              {name}
            </option>
          ))}
        </select>
      </div>
      <a href="../">Manual</a>
      <button
        className="quiet"
        aria-label="Dark theme"
        aria-pressed={isDark}
        onClick={theme.toggle}
      >
        ◐
      </button>
      <button className="primary" onClick={() => void workspace.share()}>
        Share
      </button>
    </header>
  );
}
