import type { ReactNode } from "react";
import type { Notice } from "../workspace";

export function Notices({ notice, onDismiss }: { notice?: Notice; onDismiss(): void }): ReactNode {
  return (
    <div role="status">
      {notice && (
        <div className={notice.isProblem ? "notice problem" : "notice"}>
          <p>{notice.text}</p>
          {notice.keep && <button onClick={notice.keep}>Keep it</button>}
          <button className="quiet" aria-label="Dismiss" onClick={onDismiss}>
            ×
          </button>
        </div>
      )}
    </div>
  );
}
