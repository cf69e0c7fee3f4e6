import type { MarkdownInput } from "@yume-dsl/render/internal/components";
import type { Labels } from "./labels";
import type { Plugin } from "./plugin";

/** What one of your `fences` is given. */
export interface FenceProps {
  /** The text of the fence so far. It is the model's, and unchecked. */
  code: string;
  /** Whether the stream may still add to it. */
  pending: boolean;
}

/** The source that a number in brackets stands for. */
export interface Citation {
  /** It must pass the policy for links. */
  href: string;
  /** The tooltip of the link. */
  title?: string;
}

/** The props of an answer, given a host's types of component. */
export interface AnswerInput<Component, Elements, Fence> extends MarkdownInput<
  Component,
  Elements
> {
  /** Any of `code()`, `math()` and `diagrams()`. Default: none. */
  plugins?: readonly Plugin[];
  /** Your components, by the language of the fences that each shows. Default: none. */
  fences?: Readonly<Record<string, Fence | undefined>>;
  /** Is asked about each number in brackets in prose, as `"1"` for `[1]`. `undefined` leaves it as text. */
  citations?: (label: string) => Citation | null | undefined;
  /** Shows a caret after the last text while `streaming` is on. Default: `false`. */
  caret?: boolean;
  /** Fades new text in while `streaming` is on. Default: `false`. */
  animate?: boolean;
  /** Translations of the words that the answer shows of its own. Default: `defaultLabels`. */
  labels?: Partial<Labels>;
  /** Is told when something cannot be loaded or copied. Default: `console.error`. */
  onError?: (error: unknown) => void;
}

export type Input = AnswerInput<unknown, object, unknown>;
