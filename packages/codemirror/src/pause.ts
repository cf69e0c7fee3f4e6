// Colours and folds are worked out at each key, but for two cases. A long text would make typing slow,
// and an input method loses its place if the elements around it change. There they are only moved
// along, until typing pauses.

import {
  type ChangeDesc,
  type Extension,
  StateEffect,
  StateField,
  type Text,
} from "@codemirror/state";
import { type EditorView, ViewPlugin, type ViewUpdate } from "@codemirror/view";

const MAX_LENGTH_READ_AT_ONCE = 20_000;
const PAUSE_MILLISECONDS = 120;

const paused = StateEffect.define<null>();

/** While typing goes on: the text before it, and the changes since. */
export const backlog = StateField.define<{ text: Text; changes: ChangeDesc } | undefined>({
  create: () => undefined,
  update(value, transaction) {
    const { effects, docChanged, changes, newDoc, startState } = transaction;
    if (effects.some((effect) => effect.is(paused))) return undefined;
    if (!docChanged) return value;
    const isComposing = transaction.isUserEvent("input.type.compose");
    if (!isComposing && newDoc.length <= MAX_LENGTH_READ_AT_ONCE) return undefined;
    return value
      ? { text: value.text, changes: value.changes.composeDesc(changes) }
      : { text: startState.doc, changes };
  },
});

class PauseTimer {
  private timer: ReturnType<typeof setTimeout> | undefined = undefined;

  constructor(private readonly view: EditorView) {
    this.restart();
  }

  update({ docChanged }: ViewUpdate): void {
    if (docChanged) this.restart();
  }

  destroy(): void {
    clearTimeout(this.timer);
  }

  private restart(): void {
    const { view } = this;
    clearTimeout(this.timer);
    if (!view.state.field(backlog)) return;
    this.timer = setTimeout(
      () => (view.composing ? this.restart() : view.dispatch({ effects: paused.of(null) })),
      PAUSE_MILLISECONDS,
    );
  }
}

export const pausing: Extension = [backlog, ViewPlugin.fromClass(PauseTimer)];
