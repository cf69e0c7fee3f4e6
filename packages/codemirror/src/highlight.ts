import { type Extension, Prec, RangeSetBuilder } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import { DARK_COLORS, DEFAULT_COLORS, type HighlightColors } from "@yume-dsl/shiki-highlight";
import { documentIn } from "./document";
import { editorOptions } from "./options";
import { painter } from "./painter";

type Role = keyof HighlightColors;

const ROLES = Object.keys(DEFAULT_COLORS) as Role[];
const BOLD: Role[] = ["tagName", "punct", "separator", "operator", "end"];

const TEXT: Role[] = ["argText", "contentText"];

const MARKS = new Map(
  ROLES.map((role) => [
    role,
    Decoration.mark({ class: `cm-yume-${role}${BOLD.includes(role) ? " cm-yume-bold" : ""}` }),
  ]),
);

const theme = EditorView.baseTheme({
  ".cm-yume-bold": { fontWeight: "bold" },
  ...Object.fromEntries(
    ROLES.flatMap((role) => {
      const [light, dark] = [DEFAULT_COLORS[role], DARK_COLORS[role]];
      return [
        [`.cm-yume-${role}`, { color: `var(--yume-${role}, light-dark(${light}, ${dark}))` }],
        [`&dark .cm-yume-${role}`, { color: `var(--yume-${role}, ${dark})` }],
      ];
    }),
  ),
});

function paint({ state, visibleRanges }: EditorView, isText: boolean): DecorationSet {
  const document = documentIn(state);
  const marks = new RangeSetBuilder<Decoration>();
  for (const { from, to } of visibleRanges) {
    for (const { start, end, role } of document.tokensIn({ start: from, end: to })) {
      if (TEXT.includes(role) === isText) marks.add(start, end, MARKS.get(role)!);
    }
  }
  return marks.finish();
}

const layer = (isText: boolean): Extension =>
  painter(
    (view) => paint(view, isText),
    ({ state, startState }) => state.facet(editorOptions) !== startState.facet(editorOptions),
  );

/** Colours what is visible. Another language's colours win over those of a tag's text, and no others. */
export const highlighting: Extension = [Prec.highest(layer(false)), layer(true), theme];
