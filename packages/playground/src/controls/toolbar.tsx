import { type ReactNode, useState } from "react";
import { type Mode, MODES, type PlaygroundDocument } from "../document/document";
import { sampleOf, samples } from "../document/samples";
import { hasShorthand } from "../language";
import type { Workspace } from "../workspace";
import { PrefixField } from "./prefix-field";
import { TagMenu } from "./tag-menu";

export function Toolbar(props: { workspace: Workspace; document: PlaygroundDocument }): ReactNode {
  const { workspace, document } = props;
  // On a narrow screen the settings fold away.
  const [isUnfolded, setUnfolded] = useState(false);
  const sample = sampleOf(document);

  return (
    <header>
      <h1>
        <img src="moon.svg" alt="" width="24" height="24" />
        yume-dsl <span>playground</span>
      </h1>
      <button
        className="unfold"
        aria-expanded={isUnfolded}
        aria-controls="settings"
        onClick={() => setUnfolded(!isUnfolded)}
      >
        Options
      </button>
      <div id="settings" className={isUnfolded ? "unfolded" : undefined}>
        <div className="field">
          <label htmlFor="sample">Sample</label>
          <select
            id="sample"
            value={sample ? samples.indexOf(sample) : ""}
            onChange={({ target }) => workspace.openSample(samples[Number(target.value)])}
          >
            <option value="" disabled hidden>
              Choose…
            </option>
            {samples.map(({ name }, index) => (
              <option key={name} value={index}>
                {name}
              </option>
            ))}
          </select>
        </div>
        <div className="field">
          <label htmlFor="mode">Mode</label>
          <select
            id="mode"
            value={document.mode}
            onChange={({ target }) => workspace.change({ mode: target.value as Mode })}
          >
            {Object.entries(MODES).map(([mode, name]) => (
              <option key={mode} value={mode}>
                {name}
              </option>
            ))}
          </select>
        </div>
        <PrefixField prefix={document.prefix} onChange={(prefix) => workspace.change({ prefix })} />
        <label className="check">
          <input
            type="checkbox"
            checked={document.shorthand && hasShorthand(document.mode)}
            disabled={!hasShorthand(document.mode)}
            onChange={({ target }) => workspace.change({ shorthand: target.checked })}
          />
          Shorthand
        </label>
        <TagMenu off={document.off} onChange={(off) => workspace.change({ off })} />
      </div>
      <button className="primary" onClick={() => void workspace.share()}>
        Share
      </button>
    </header>
  );
}
