import { memo, type ReactNode, useDeferredValue, useId, useMemo, useState } from "react";
import { Tabs } from "../controls/tabs";
import type { Mode } from "../document/document";
import type { Editor } from "../editor";
import type { Language } from "../language";
import { type Content, markdownItTokensOf, markdownNodesOf, nodesOf, tokensOf } from "./content";
import { HtmlPane } from "./html-pane";
import { Preview } from "./preview";
import { markdownItShape, markdownShape, nodeShape, tokenShape } from "./rows";
import { TreePane } from "./tree-pane";
import { useReplay } from "./use-replay";

type PaneName = "Preview" | "Tokens" | "Tree" | "HTML";

/** Each mode shows what its own parser returns. */
const PANES: Record<Mode, PaneName[]> = {
  markdown: ["Preview", "Tree", "HTML"],
  chat: ["Preview", "Tree", "HTML"],
  tags: ["Preview", "Tokens", "Tree", "HTML"],
  "markdown-it": ["Preview", "Tokens", "HTML"],
};

/** Only the open pane parses anything. */
const Pane = memo(function Pane(props: { name: PaneName; content: Content; editor: Editor }) {
  const { name, content, editor } = props;
  const tree = { label: name, editor };
  const isTags = content.language.mode === "tags";
  switch (name) {
    case "Preview":
      return <Preview content={content} />;
    case "Tokens":
      if (isTags) return <TreePane {...tree} roots={tokensOf(content)} shape={tokenShape} />;
      return <TreePane {...tree} roots={markdownItTokensOf(content)} shape={markdownItShape} />;
    case "Tree":
      if (isTags) return <TreePane {...tree} roots={nodesOf(content)} shape={nodeShape} />;
      return <TreePane {...tree} roots={markdownNodesOf(content)} shape={markdownShape} />;
    case "HTML":
      return <HtmlPane content={content} />;
  }
});

interface OutputProps {
  text: string;
  language: Language;
  editor: Editor;
  /** Changes when another document is opened. */
  opened: number;
}

export function Output({ text, language, editor, opened }: OutputProps): ReactNode {
  const [chosen, setChosen] = useState<PaneName>("Preview");
  const panelId = useId();
  const whole = useMemo(() => ({ text, language, opened }), [text, language, opened]);
  const { partial, toggle } = useReplay(whole);
  // React renders a deferred value in slices, and lets keys in between them.
  const settled = useDeferredValue(whole);
  const { mode } = settled.language;
  const pane = PANES[mode].includes(chosen) ? chosen : "Preview";

  return (
    <section className="output" aria-label="Output">
      <div className="pane-bar">
        <Tabs
          label="Output"
          names={PANES[mode]}
          selected={pane}
          onSelect={setChosen}
          panelId={panelId}
        />
        {/* markdown-it has no stream. */}
        {mode !== "markdown-it" && (
          <button className="replay" onClick={toggle}>
            {partial ? "Stop" : "Replay"}
            <span> {partial ? "the stream" : "as a stream"}</span>
          </button>
        )}
        {partial && <progress aria-label="Replay" value={partial.text.length} max={text.length} />}
      </div>
      <div className="pane" id={panelId} role="tabpanel" aria-label={pane}>
        <Pane
          key={`${settled.opened} ${pane}`}
          name={pane}
          content={partial ?? settled}
          editor={editor}
        />
      </div>
    </section>
  );
}
