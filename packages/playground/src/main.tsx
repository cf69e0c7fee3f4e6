import "@yume-dsl/chat/style.css";
import { stylesheet } from "@yume-dsl/render";
import { createRoot } from "react-dom/client";
import { App } from "./app";
import "./styles/page.css";
import "./styles/controls.css";
import "./styles/panes.css";
import "./styles/tags.css";
import "./styles/preview.css";
import { Workspace } from "./workspace";

const workspace = new Workspace();

addEventListener("hashchange", () => void workspace.openLink());
addEventListener("popstate", () => workspace.followHistory());
addEventListener("storage", ({ key }) => workspace.followStorage(key));
addEventListener("pagehide", () => workspace.flush());
document.addEventListener("visibilitychange", () => workspace.flush());
addEventListener("beforeunload", (event) => {
  workspace.flush();
  if (workspace.drafts.hasUnsaved) event.preventDefault();
});

// The link first, so that a draft does not flash up before it.
void workspace.openLink().then(() =>
  createRoot(document.querySelector(".app")!).render(
    <>
      <style>{stylesheet}</style>
      <App workspace={workspace} />
    </>,
  ),
);
