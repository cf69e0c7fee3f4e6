import { type Extension, RangeSetBuilder, StateEffect } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  ViewPlugin,
  type ViewUpdate,
} from "@codemirror/view";
import { resolveSyntax } from "@yume-dsl/rich-text";
import {
  DARK_COLORS,
  DEFAULT_COLORS,
  type HighlightColors,
  renderStructuralTree,
} from "@yume-dsl/shiki-highlight";
import { editorOptions } from "./options";
import { nodesBetween, proseTreeOf } from "./prose-tree";

/** A longer text keeps its old colours, moved along, until typing pauses. */
const MAX_LENGTH_PAINTED_AT_ONCE = 20_000;
const PAUSE_MILLISECONDS = 120;

/** Markers may stand between the lines of a token, and U+FFFC stands for Markdown's code. */
const PAINTED_RUN = /[^\n\uFFFC]+/g;

const ROLES = Object.keys(DEFAULT_COLORS) as (keyof HighlightColors)[];

/** A palette of class names. */
const CLASSES = { ...DEFAULT_COLORS };
for (const role of ROLES) CLASSES[role] = `cm-yume-${role}`;

const theme = EditorView.baseTheme({
  ".cm-yume-bold": { fontWeight: "bold" },
  ...Object.fromEntries(
    ROLES.map((role) => [
      `.${CLASSES[role]}`,
      { color: `var(--yume-${role}, light-dark(${DEFAULT_COLORS[role]}, ${DARK_COLORS[role]}))` },
    ]),
  ),
});

function paint({ state, visibleRanges }: EditorView): DecorationSet {
  const { prose, tree } = proseTreeOf(state);
  const syntax = resolveSyntax(state.facet(editorOptions).config.parseOptions.syntax);
  const marks = new RangeSetBuilder<Decoration>();
  for (const range of visibleRanges) {
    const [from, to] = [prose.fromSource(range.from), prose.fromSource(range.to)];
    const nodes = nodesBetween(tree, from, to);
    let end = nodes[0]?.position!.start.offset;
    for (const { content, color, fontStyle } of renderStructuralTree(nodes, CLASSES, syntax)) {
      const start = Math.max(end, from);
      end += content.length;
      if (start >= to) break;
      if (!color || end <= from) continue;
      const mark = Decoration.mark({ class: fontStyle ? `${color} cm-yume-bold` : color });
      for (const run of prose.text.slice(start, Math.min(end, to)).matchAll(PAINTED_RUN)) {
        const at = prose.toSource(start + run.index);
        marks.add(at, at + run[0].length, mark);
      }
    }
  }
  return marks.finish();
}

const repaint = StateEffect.define<null>();

class Highlighter {
  decorations: DecorationSet;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(view: EditorView) {
    this.decorations = paint(view);
  }

  update(update: ViewUpdate): void {
    const { view, state, startState, transactions } = update;
    const isDue =
      state.facet(editorOptions) !== startState.facet(editorOptions) ||
      transactions.some(({ effects }) => effects.some((effect) => effect.is(repaint)));
    if (!isDue && !update.docChanged && !update.viewportChanged) return;

    // Typing also moves the viewport, as when a line wraps. That must not bring the work forward.
    const isTyping = update.docChanged || this.timer !== undefined;
    if (isDue || !isTyping || state.doc.length <= MAX_LENGTH_PAINTED_AT_ONCE) {
      this.cancel();
      this.decorations = paint(view);
    } else if (update.docChanged) {
      this.cancel();
      this.decorations = this.decorations.map(update.changes);
      const effects = repaint.of(null);
      this.timer = setTimeout(() => view.dispatch({ effects }), PAUSE_MILLISECONDS);
    }
  }

  destroy(): void {
    this.cancel();
  }

  private cancel(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }
}

/** Colours what is visible. */
export const highlighting: Extension = [
  ViewPlugin.fromClass(Highlighter, { decorations: (plugin) => plugin.decorations }),
  theme,
];
