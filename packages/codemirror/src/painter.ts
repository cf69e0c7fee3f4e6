import type { Extension } from "@codemirror/state";
import { type DecorationSet, type EditorView, ViewPlugin, type ViewUpdate } from "@codemirror/view";
import { backlog, pausing } from "./pause";

/** Keeps the marks of `paint` up to date. `isOutdated` tells of any cause but text and scrolling. */
export function painter(
  paint: (view: EditorView) => DecorationSet,
  isOutdated: (update: ViewUpdate) => boolean = () => false,
): Extension {
  const plugin = ViewPlugin.define(
    (view) => ({
      decorations: paint(view),
      update(update: ViewUpdate): void {
        const { state, startState, docChanged, viewportChanged, changes } = update;
        const isDue = docChanged || viewportChanged || startState.field(backlog, false);
        this.decorations =
          isOutdated(update) || (isDue && !state.field(backlog))
            ? paint(view)
            : this.decorations.map(changes);
      },
    }),
    { decorations: ({ decorations }) => decorations },
  );
  return [pausing, plugin];
}
