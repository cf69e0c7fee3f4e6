import type { ReactNode } from "react";
import type { Workspace, WorkspaceState } from "../workspace";

const Dismiss = ({ onClick }: { onClick(): void }): ReactNode => (
  <button className="dismiss" aria-label="Dismiss" onClick={onClick}>
    ×
  </button>
);

export function Notices(props: { workspace: Workspace; state: WorkspaceState }): ReactNode {
  const { workspace } = props;
  const { notice, setAside, isGuest } = props.state;
  return (
    <div role="status">
      {notice && (
        <div className={notice.isProblem ? "notice problem" : "notice"}>
          <p>{notice.text}</p>
          <Dismiss onClick={() => workspace.notify(undefined)} />
        </div>
      )}
      {setAside && (
        <div className="notice">
          <p>
            {isGuest
              ? "Your text stays saved until you edit this one."
              : "This is now your saved text."}
          </p>
          <button onClick={() => workspace.goBack()}>
            {isGuest ? "Back to my text" : "Bring back the last one"}
          </button>
          {!isGuest && <Dismiss onClick={() => workspace.forgetSetAside()} />}
        </div>
      )}
    </div>
  );
}
