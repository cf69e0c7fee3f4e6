import { stylesheet } from "@yume-dsl/render";
import { createRoot } from "react-dom/client";
import { App } from "./app";
import "./styles/page.css";
import "./styles/controls.css";
import "./styles/panes.css";
import "./styles/preview.css";
import { Workspace } from "./workspace";

const workspace = new Workspace();

addEventListener("hashchange", () => void workspace.openLink());
addEventListener("pagehide", () => workspace.flush());
document.addEventListener("visibilitychange", () => workspace.flush());

// The link first, so that the saved text does not flash up before it.
void workspace.openLink().then(() =>
  createRoot(document.getElementById("app")!).render(
    <>
      <style>{stylesheet}</style>
      <App workspace={workspace} />
    </>,
  ),
);
