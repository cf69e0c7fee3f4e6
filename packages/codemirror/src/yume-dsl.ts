import type { Extension } from "@codemirror/state";
import {
  type DocumentKind,
  resolveConfig,
  type ResolvedConfig,
  type YumeConfig,
} from "@yume-dsl/language-service";
import { type ChangeBridgeOptions, yumeChangeBridge } from "./compat/change-bridge";
import { type CompletionOptions, yumeCompletion } from "./compat/completion";
import { type HighlightOptions, yumeHighlight } from "./compat/highlight";
import { editing } from "./editing";

/** The language of an editor. */
export interface YumeDslOptions {
  /** What a `yume.config.js` exports, or `resolveConfig` of that. Default: the standard tags. */
  config?: YumeConfig | ResolvedConfig;
  /** `"markdown"` for Markdown with tags. Default: `"yume"`, the tag language alone. */
  kind?: DocumentKind;
}

/** The options of `yume-dsl-codemirror`. With any of them, you get just the parts that are named. */
export interface YumeDslParts {
  highlight?: HighlightOptions | false;
  completion?: CompletionOptions | false;
  changeBridge?: ChangeBridgeOptions | false;
}

const PARTS = ["highlight", "completion", "changeBridge"];
const LANGUAGE = ["config", "kind"];

function namesParts(options: object): boolean {
  const names = Object.keys(options);
  const isParts = names.some((name) => PARTS.includes(name));
  const stray = names.find((name) => !(isParts ? PARTS : LANGUAGE).includes(name));
  if (stray === undefined) return isParts;
  throw new TypeError(
    `yumeDsl cannot use "${stray}": it takes config and kind, or else any of ${PARTS.join(", ")}`,
  );
}

/**
 * Makes CodeMirror an editor of tags: colour, completion, lint with fixes, and folding. To change
 * the options later, put it in a `Compartment`.
 */
export function yumeDsl(options: YumeDslOptions | YumeDslParts = {}): Extension {
  if (namesParts(options)) {
    const { highlight, completion, changeBridge } = options as YumeDslParts;
    return [
      highlight ? yumeHighlight(highlight) : [],
      completion ? yumeCompletion(completion) : [],
      changeBridge ? yumeChangeBridge(changeBridge) : [],
    ];
  }
  const { config = {}, kind = "yume" } = options as YumeDslOptions;
  return editing({ config: "lintOptions" in config ? config : resolveConfig(config), kind });
}
