import { memo, type ReactNode, useDeferredValue, useMemo, useState } from "react";
import type { Editor } from "../editor";
import type { Language } from "../language";
import { type Content, htmlOf, nodesOf, tokensOf } from "./content";
import { HtmlPane } from "./html-pane";
import { nodeShape, tokenShape } from "./rows";
import { Preview } from "./preview";
import { Tabs } from "./tabs";
import { TreePane } from "./tree-pane";
import { useReplay } from "./use-replay";

const PANES = ["Preview", "Tokens", "Tree", "HTML"] as const;

type PaneName = (typeof PANES)[number];

/** Only the open pane parses anything. */
const Pane = memo(function Pane(props: { name: PaneName; content: Content; editor: Editor }) {
  const { name, content, editor } = props;
  const tree = { label: name, editor };
  switch (name) {
    case "Preview":
      return <Preview content={content} />;
    case "Tokens":
      return <TreePane key={name} {...tree} {...tokensOf(content)} shape={tokenShape} />;
    case "Tree":
      return <TreePane key={name} {...tree} {...nodesOf(content)} shape={nodeShape} />;
    case "HTML":
      return <HtmlPane html={htmlOf(content)} />;
  }
});

export function Output(props: { text: string; language: Language; editor: Editor }): ReactNode {
  const { text, language, editor } = props;
  const [pane, setPane] = useState<PaneName>("Preview");
  const whole = useMemo(() => ({ text, language }), [text, language]);
  const { partial, toggle } = useReplay(whole);
  // React renders a deferred value in slices, and lets keys in between them.
  const settled = useDeferredValue(whole);

  return (
    <section className="output" aria-label="Output">
      <div className="pane-bar">
        <Tabs<PaneName> names={PANES} selected={pane} onSelect={setPane} panelId="panel" />
        <button className="replay" onClick={toggle}>
          {partial ? "Stop" : "Replay"}
          <span> {partial ? "the stream" : "as a stream"}</span>
        </button>
        {partial && <progress aria-label="Replay" value={partial.text.length} max={text.length} />}
      </div>
      <div className="pane" id="panel" role="tabpanel" aria-label={pane}>
        <Pane name={pane} content={partial ?? settled} editor={editor} />
      </div>
    </section>
  );
}
