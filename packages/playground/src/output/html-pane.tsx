import { EditorState } from "@codemirror/state";
import { Decoration, EditorView, MatchDecorator, ViewPlugin } from "@codemirror/view";
import { type ReactNode, useEffect, useRef } from "react";
import { type Content, useHtml } from "./content";

const markup = new MatchDecorator({
  regexp: /<[^<>]*>/g,
  decoration: Decoration.mark({ class: "markup" }),
});

const extensions = [
  EditorState.readOnly.of(true),
  EditorView.lineWrapping,
  EditorView.contentAttributes.of({ "aria-label": "HTML", inputmode: "none" }),
  ViewPlugin.define(
    (view) => ({
      marks: markup.createDeco(view),
      update(update) {
        this.marks = markup.updateDeco(update, this.marks);
      },
    }),
    { decorations: ({ marks }) => marks },
  ),
];

/** A read-only editor, because it lays out only what is in sight. */
export function HtmlPane({ content }: { content: Content }): ReactNode {
  const html = useHtml(content);
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);

  useEffect(() => {
    const created = (view.current = new EditorView({ parent: parent.current!, extensions }));
    return () => created.destroy();
  }, []);
  useEffect(() => {
    const { state, dispatch } = view.current!;
    dispatch({ changes: { from: 0, to: state.doc.length, insert: html } });
  }, [html]);

  return <div className="html" ref={parent} />;
}
