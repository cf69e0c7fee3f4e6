import { type ReactNode, useCallback, useId, useState, useSyncExternalStore } from "react";
import { Notices } from "./controls/notices";
import { Tabs } from "./controls/tabs";
import { Toolbar } from "./controls/toolbar";
import { Output } from "./output/output";
import { TagsPane } from "./tags/tags-pane";
import type { Workspace } from "./workspace";

const INPUT_PANES = ["Source", "Tags"] as const;

export function App({ workspace }: { workspace: Workspace }): ReactNode {
  const { draft, language, notice, opened } = useSyncExternalStore(
    workspace.subscribe,
    workspace.getState,
  );
  const [pane, setPane] = useState<(typeof INPUT_PANES)[number]>("Source");
  const panelId = useId();
  const { editor } = workspace;
  const mountEditor = useCallback(
    (parent: HTMLElement | null) => parent?.append(editor.element),
    [editor],
  );

  return (
    <>
      <Toolbar workspace={workspace} draft={draft} />
      <Notices notice={notice} onDismiss={() => workspace.notify(undefined)} />
      <main>
        <section className="source" aria-label="Input">
          <div className="pane-bar">
            <Tabs
              label="Input"
              names={INPUT_PANES}
              selected={pane}
              onSelect={setPane}
              panelId={panelId}
            />
          </div>
          <div className="pane" id={panelId} role="tabpanel" aria-label={pane}>
            <div ref={mountEditor} hidden={pane !== "Source"} />
            {pane === "Tags" && (
              <TagsPane
                settings={draft.document}
                onChange={(settings) => workspace.change(settings)}
              />
            )}
          </div>
        </section>
        <Output text={draft.document.text} language={language} editor={editor} opened={opened} />
      </main>
    </>
  );
}
