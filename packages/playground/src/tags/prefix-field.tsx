import { type ReactNode, useId, useState } from "react";
import { problemWithPrefix } from "../document/document";

/** Passes on only a prefix that works. Any other is explained, and dropped when the focus leaves. */
export function PrefixField(props: { prefix: string; onChange(prefix: string): void }): ReactNode {
  const [refused, setRefused] = useState<string>();
  const id = useId();
  const problem = refused === undefined ? undefined : problemWithPrefix(refused);

  return (
    <div className="field">
      <label htmlFor={id}>Prefix</label>
      <input
        id={id}
        className="prefix"
        value={refused ?? props.prefix}
        aria-invalid={problem !== undefined}
        aria-describedby={problem && `${id}-problem`}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        onBlur={() => setRefused(undefined)}
        onChange={({ target: { value } }) => {
          if (problemWithPrefix(value)) return setRefused(value);
          setRefused(undefined);
          props.onChange(value);
        }}
      />
      {problem && (
        <p id={`${id}-problem`} className="problem" role="alert">
          {problem}
        </p>
      )}
    </div>
  );
}
