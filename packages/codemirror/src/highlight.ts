import { type Extension, RangeSetBuilder } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import { DARK_COLORS, DEFAULT_COLORS, type HighlightColors } from "@yume-dsl/shiki-highlight";
import { documentIn } from "./document";
import { editorOptions } from "./options";
import { painter } from "./painter";

type Role = keyof HighlightColors;

const ROLES = Object.keys(DEFAULT_COLORS) as Role[];
const BOLD: Role[] = ["tagName", "punct", "separator", "operator", "end"];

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

function paint({ state, visibleRanges }: EditorView): DecorationSet {
  const document = documentIn(state);
  const marks = new RangeSetBuilder<Decoration>();
  for (const { from, to } of visibleRanges) {
    for (const { start, end, role } of document.tokensIn({ start: from, end: to })) {
      marks.add(start, end, MARKS.get(role)!);
    }
  }
  return marks.finish();
}

/** Colours what is visible. */
export const highlighting: Extension = [
  painter(
    paint,
    ({ state, startState }) => state.facet(editorOptions) !== startState.facet(editorOptions),
  ),
  theme,
];
