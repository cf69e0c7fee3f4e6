import type { KeyboardEvent, ReactNode } from "react";

interface TabsProps<Name> {
  label: string;
  names: readonly Name[];
  selected: Name;
  onSelect(name: NoInfer<Name>): void;
  panelId: string;
}

/** One stop for Tab; the arrows, Home and End move within it. */
export function Tabs<Name extends string>(props: TabsProps<Name>): ReactNode {
  const { label, names, selected, onSelect, panelId } = props;

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const at = names.indexOf(selected);
    const target = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    const index = (target + names.length) % names.length;
    onSelect(names[index]);
    event.currentTarget.querySelectorAll("button")[index].focus();
  }

  return (
    <div role="tablist" aria-label={label} onKeyDown={onKeyDown}>
      {names.map((name) => (
        <button
          key={name}
          role="tab"
          aria-selected={name === selected}
          aria-controls={panelId}
          tabIndex={name === selected ? 0 : -1}
          onClick={() => onSelect(name)}
        >
          {name}
        </button>
      ))}
    </div>
  );
}
