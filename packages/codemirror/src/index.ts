export {
  type ChangeBridgeOptions,
  changeSetToIncrementalEdit,
  type IncrementalEditResult,
  yumeChangeBridge,
} from "./compat/change-bridge";
export { type CompletionOptions, type TagCompletion, yumeCompletion } from "./compat/completion";
export { yumeEditor, type YumeEditorOptions } from "./compat/editor";
export { type HighlightOptions, yumeHighlight } from "./compat/highlight";
export { documentOf } from "./compat/session";
export { yumeDsl, type YumeDslOptions, type YumeDslParts } from "./yume-dsl";
