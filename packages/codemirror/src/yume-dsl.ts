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

/** The options of `yumeDsl`, which set the language of an editor. */
export interface YumeDslOptions {
  /**
   * The default export of a `yume.config.js`, or the result of `resolveConfig` for it. Default: the
   * standard tags.
   */
  config?: YumeConfig | ResolvedConfig;
  /**
   * Use `"markdown"` for Markdown with tags, or `"yume"` for the tag language alone.
   * Default: `"yume"`.
   */
  kind?: DocumentKind;
}

/**
 * The options of the `yume-dsl-codemirror` package. If you pass any of them, `yumeDsl` returns only
 * the extensions that you name.
 */
export interface YumeDslParts {
  /** Adds `yumeHighlight` with these options. Default: `false`. */
  highlight?: HighlightOptions | false;
  /** Adds `yumeCompletion` with these options. Default: `false`. */
  completion?: CompletionOptions | false;
  /** Adds `yumeChangeBridge` with these options. Default: `false`. */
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
 * Returns a CodeMirror extension for editing tags, with highlighting, completion, linting with
 * fixes, and folding. To change the options later, put the extension in a `Compartment`.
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
