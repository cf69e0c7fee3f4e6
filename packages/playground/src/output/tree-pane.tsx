import { type KeyboardEvent, type ReactNode, useMemo, useState } from "react";
import type { Editor } from "../editor";
import { type Positioned, type Row, rowsOf, type Shape } from "./rows";

const ROW_HEIGHT = 26;
const INDENT = 16;
const SPARE_ROWS = 10;
const PAGE_ROWS = 10;

interface TreeProps<T> {
  roots: readonly T[];
  label: string;
  shape: Shape<T>;
  editor: Editor;
}

/** A tree of any length: only the rows in sight are elements. Choosing a row selects its source. */
export function TreePane<T extends Positioned>(props: TreeProps<T>): ReactNode {
  const { label, roots, shape, editor } = props;
  const [closed, setClosed] = useState<ReadonlySet<string>>(new Set());
  const [chosen, setChosen] = useState<string>();
  const [topRow, setTopRow] = useState(0);
  const rows = useMemo(() => rowsOf(roots, shape, closed), [roots, shape, closed]);

  function choose({ path, position }: Row<T>): void {
    setChosen(path);
    if (position) editor.select(position.start.offset, position.end.offset);
  }

  function toggle({ path, isOpen }: Row<T>): void {
    setClosed(new Set(isOpen ? [...closed, path] : [...closed].filter((other) => other !== path)));
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const { key, currentTarget: tree } = event;
    const at = rows.findIndex(({ path }) => path === chosen);
    const row: Row<T> | undefined = rows[at];
    const target = {
      ArrowDown: at + 1,
      ArrowUp: at - 1,
      ArrowRight: row?.isOpen ? at + 1 : at,
      ArrowLeft: rows.findLastIndex(
        ({ level }, i) => i <= at && (level < row!.level || level === 1),
      ),
      PageDown: at + PAGE_ROWS,
      PageUp: at - PAGE_ROWS,
      Home: 0,
      End: rows.length - 1,
      Enter: at,
    }[key];
    if (target === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    if (row?.isOpen !== undefined && key === (row.isOpen ? "ArrowLeft" : "ArrowRight")) {
      return toggle(row);
    }
    const index = Math.max(0, Math.min(target, rows.length - 1));
    choose(rows[index]);
    const top = index * ROW_HEIGHT;
    tree.scrollTop = Math.min(
      top,
      Math.max(tree.scrollTop, top + 2 * ROW_HEIGHT - tree.clientHeight),
    );
  }

  if (rows.length === 0) return <p className="empty">The document is empty.</p>;

  const first = Math.max(0, Math.min(topRow, rows.length) - SPARE_ROWS);
  const shown = rows.slice(first, first + Math.ceil(screen.height / ROW_HEIGHT) + 2 * SPARE_ROWS);
  return (
    <div
      role="tree"
      aria-label={label}
      aria-activedescendant={shown.find(({ path }) => path === chosen)?.path}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onScroll={({ currentTarget }) => setTopRow(Math.floor(currentTarget.scrollTop / ROW_HEIGHT))}
    >
      <div style={{ height: rows.length * ROW_HEIGHT, paddingTop: first * ROW_HEIGHT }}>
        {shown.map((row) => {
          const { name, detail } = shape.describe(row.item);
          const start = row.position?.start;
          return (
            <div
              key={row.path}
              id={row.path}
              role="treeitem"
              aria-level={row.level}
              aria-posinset={row.index + 1}
              aria-setsize={row.siblings}
              aria-expanded={row.isOpen}
              aria-selected={row.path === chosen}
              data-type={row.item.type}
              style={{ height: ROW_HEIGHT, paddingLeft: (row.level - 1) * INDENT }}
              onClick={() => choose(row)}
            >
              <span className="twisty" onClick={() => row.isOpen !== undefined && toggle(row)} />
              <b>{name}</b> <span className="detail">{detail}</span>{" "}
              <span className="place">{start && `${start.line}:${start.column}`}</span>
            </div>
          );
        })}
      </div>
    </div>
  );
}
