import { standardTags } from "@yume-dsl/render";
import { type ReactNode, useEffect, useRef } from "react";

const names = Object.keys(standardTags);

export function TagMenu(props: { off: string[]; onChange(off: string[]): void }): ReactNode {
  const { off, onChange } = props;
  const menu = useRef<HTMLDetailsElement>(null);

  useEffect(() => {
    const details = menu.current!;
    const closeFromOutside = ({ target }: Event): void => {
      if (!details.contains(target as Node)) details.open = false;
    };
    const closeOnEscape = ({ key }: KeyboardEvent): void => {
      if (key !== "Escape") return;
      details.open = false;
      details.querySelector("summary")!.focus();
    };
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener("pointerdown", closeFromOutside, { signal });
    addEventListener("focusin", closeFromOutside, { signal });
    details.addEventListener("keydown", closeOnEscape, { signal });
    return () => listening.abort();
  }, []);

  return (
    <details className="tag-menu" ref={menu}>
      <summary>
        Tags <span>{`${names.filter((name) => !off.includes(name)).length}/${names.length}`}</span>
      </summary>
      <div className="popup" role="group" aria-label="Tags that are on">
        {names.map((name) => (
          <label key={name} className="check">
            <input
              type="checkbox"
              checked={!off.includes(name)}
              onChange={({ target }) =>
                onChange(target.checked ? off.filter((other) => other !== name) : [...off, name])
              }
            />
            {name}
          </label>
        ))}
      </div>
    </details>
  );
}
