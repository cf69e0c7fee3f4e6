import type { MarkdownInput } from "@yume-dsl/render/internal/components";
import type { Labels } from "./labels";
import type { Plugin } from "./plugin";

/** The props that a component in your `fences` receives. */
export interface FenceProps {
  /** The text of the fence so far. The model wrote this text, so treat it as untrusted input. */
  code: string;
  /** Whether the stream may still add text to the fence. */
  pending: boolean;
}

/** The source that a number in square brackets, such as `[1]`, refers to. */
export interface Citation {
  /** The URL of the source. It must pass the URL policy for links. */
  href: string;
  /** The tooltip of the link. Default: none. */
  title?: string;
}

/** The props of an answer. The type parameters are the component types of the framework. */
export interface AnswerInput<Component, Elements, Fence> extends MarkdownInput<
  Component,
  Elements
> {
  /** The plugins to use: any of `code()`, `math()` and `diagrams()`. Default: none. */
  plugins?: readonly Plugin[];
  /**
   * Your components for code fences. Each key is the language of the fences that the component
   * renders. Default: none.
   */
  fences?: Readonly<Record<string, Fence | undefined>>;
  /**
   * Turns numbers in square brackets into links. The function is called for each such number in
   * prose, with `"1"` for `[1]`. Return `undefined` to leave the number as text. Default: none.
   */
  citations?: (label: string) => Citation | null | undefined;
  /** Shows a caret after the last text while `streaming` is on. Default: `false`. */
  caret?: boolean;
  /** Fades new text in while `streaming` is on. Default: `false`. */
  animate?: boolean;
  /**
   * Translations of the text that the answer adds, such as button labels. Default: `defaultLabels`.
   */
  labels?: Partial<Labels>;
  /** Receives the error when something cannot be loaded or copied. Default: `console.error`. */
  onError?: (error: unknown) => void;
}

export type Input = AnswerInput<unknown, object, unknown>;
