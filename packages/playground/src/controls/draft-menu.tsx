import { type ReactNode, useId, useRef, useState } from "react";
import { MODES } from "../document/document";
import type { Draft } from "../document/drafts";
import { samples } from "../document/samples";
import type { Workspace } from "../workspace";

const dates = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

const titleOf = ({ document }: Draft): string =>
  /[^\s#][^\n]{0,59}/u.exec(document.text.replace(/^---\n/, ""))?.[0] ?? "Empty draft";

const summaryOf = ({ document, savedAt, isShared }: Draft): string =>
  [isShared ? "From a link" : MODES[document.mode], savedAt > 0 && dates.format(savedAt)]
    .filter(Boolean)
    .join(" · ");

interface MenuProps {
  workspace: Workspace;
  currentKey: string;
}

/** Reads the storage at each render, since other tabs change it. */
function DraftList({ workspace, currentKey, close }: MenuProps & { close(): void }): ReactNode {
  const { drafts, unreadable } = workspace.drafts.list();
  return (
    <>
      <div className="menu-heading">
        <h2>Your drafts</h2>
        <button onClick={() => (workspace.openBlank(), close(), workspace.editor.focus())}>
          New draft
        </button>
      </div>
      {drafts.length === 0 && <p>Whatever you write is saved here, in this browser.</p>}
      <ul aria-label="Your drafts">
        {drafts.map((draft) => (
          <li key={draft.key}>
            <button
              className="entry"
              aria-current={draft.key === currentKey}
              onClick={() => (workspace.openDraft(draft.key), close())}
            >
              <span>{titleOf(draft)}</span> <small>{summaryOf(draft)}</small>
            </button>
            <button
              className="quiet"
              aria-label={`Delete ${titleOf(draft)}`}
              onClick={() => {
                if (confirm(`Delete the draft “${titleOf(draft)}” for good?`))
                  workspace.deleteDraft(draft.key);
              }}
            >
              ×
            </button>
          </li>
        ))}
      </ul>
      {unreadable.map((key) => (
        <p key={key}>This playground cannot open “{key}”, and leaves it in local storage.</p>
      ))}
      <h2>Start from a sample</h2>
      <ul aria-label="Samples">
        {samples.map((sample) => (
          <li key={sample.name}>
            <button className="entry" onClick={() => (workspace.openSample(sample), close())}>
              <span>{sample.name}</span>
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}

export function DraftMenu(props: MenuProps): ReactNode {
  const id = useId();
  const menu = useRef<HTMLDivElement>(null);
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button className="opens-menu" popoverTarget={id} aria-label="Drafts and samples">
        Drafts<span> and samples</span>
      </button>
      <div
        id={id}
        ref={menu}
        className="menu"
        popover="auto"
        onBeforeToggle={({ newState }) => setOpen(newState === "open")}
      >
        {isOpen && <DraftList {...props} close={() => menu.current!.hidePopover()} />}
      </div>
    </>
  );
}
