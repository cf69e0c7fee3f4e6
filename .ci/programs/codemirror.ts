import assert from "node:assert/strict";
import { foldable } from "@codemirror/language";
import { EditorState } from "@codemirror/state";
import { yumeDsl } from "@yume-dsl/codemirror";

const state = EditorState.create({ doc: "$$info(t)*\na\n*end$$", extensions: yumeDsl() });
assert.deepEqual(foldable(state, 0, 10), { from: 10, to: 12 });
