import { describeTags } from "@yume-dsl/render";
import type { ReactNode } from "react";
import type { OwnTag } from "../document/document";
import { defineOwnTag } from "./own-tag";
import { codeOf } from "./own-tag-code";

interface FormProps {
  tag: OwnTag;
  prefix: string;
  /** Whether a later tag has the same name. */
  isReplaced: boolean;
  onChange(tag: OwnTag): void;
  onRemove(): void;
}

const PLAIN_INPUT = { autoComplete: "off", autoCapitalize: "off", spellCheck: false };

function Result({ tag, prefix }: Pick<FormProps, "tag" | "prefix">): ReactNode {
  let description: string;
  try {
    description = describeTags(
      { [tag.name]: defineOwnTag(tag) },
      { syntax: { tagPrefix: prefix } },
    );
  } catch (error) {
    return (
      <p className="problem" role="alert">
        {(error as Error).message}
      </p>
    );
  }
  return (
    <>
      <pre aria-label="Example">{description.split("Example:\n").at(-1)}</pre>
      <details>
        <summary>Code for your project</summary>
        <pre>{codeOf(tag)}</pre>
      </details>
    </>
  );
}

export function OwnTagForm({ tag, prefix, isReplaced, onChange, onRemove }: FormProps): ReactNode {
  return (
    <div className="own-tag" role="group" aria-label={`Your tag ${tag.name}`}>
      <div className="row">
        <label className="field">
          Name
          <input
            {...PLAIN_INPUT}
            value={tag.name}
            onChange={({ target }) => onChange({ ...tag, name: target.value })}
          />
        </label>
        <label className="check">
          <input
            type="checkbox"
            checked={tag.isBlock}
            onChange={({ target }) => onChange({ ...tag, isBlock: target.checked })}
          />
          Block
        </label>
        <button onClick={() => confirm(`Remove the tag “${tag.name}” for good?`) && onRemove()}>
          Remove
        </button>
      </div>
      <textarea
        {...PLAIN_INPUT}
        aria-label="HTML template"
        rows={2}
        value={tag.html}
        onChange={({ target }) => onChange({ ...tag, html: target.value })}
      />
      {isReplaced ? (
        <p className="problem" role="alert">
          A tag below has the same name, and replaces this one.
        </p>
      ) : (
        <Result tag={tag} prefix={prefix} />
      )}
    </div>
  );
}
