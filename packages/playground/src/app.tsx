import { type ReactNode, useCallback, useSyncExternalStore } from "react";
import { Notices } from "./controls/notices";
import { Toolbar } from "./controls/toolbar";
import { Output } from "./output/output";
import type { Workspace } from "./workspace";

export function App({ workspace }: { workspace: Workspace }): ReactNode {
  const state = useSyncExternalStore(workspace.subscribe, workspace.getState);
  const { editor } = workspace;
  const mountEditor = useCallback(
    (parent: HTMLElement | null) => parent?.append(editor.element),
    [editor],
  );

  return (
    <>
      <Toolbar workspace={workspace} document={state.document} />
      <Notices workspace={workspace} state={state} />
      <main>
        <section className="source">
          <h2 className="pane-bar">Source</h2>
          <div className="pane" ref={mountEditor} />
        </section>
        <Output text={state.document.text} language={state.language} editor={editor} />
      </main>
    </>
  );
}
