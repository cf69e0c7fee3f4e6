"use client";

import {
  type ComponentFor,
  type MatchingProps,
  renderViews,
} from "@yume-dsl/render/internal/react";
import type { MarkdownProps } from "@yume-dsl/render/react";
import {
  createElement,
  createRef,
  PureComponent,
  type ReactElement,
  useId,
  useSyncExternalStore,
} from "react";
import type { AnswerInput, FenceProps } from "./options";
import { Controller } from "./page/controller";
import { keepSelection } from "./page/selection";
import { ANSWER_CLASS, type ShownAnswer } from "./show";

export type { FenceProps };

type TagComponent = NonNullable<NonNullable<MarkdownProps["components"]>[string]>;

/**
 * The props of `Answer`, which include every prop of `Markdown`. In `Answer`, the standard tags are
 * off and the tags `think` and `thinking` are on.
 */
export interface AnswerProps extends AnswerInput<
  TagComponent,
  MarkdownProps["elements"],
  ComponentFor<FenceProps>
> {
  /** The Markdown text, as an alternative to `source`. Default: none. */
  children?: string | null;
  /** Extra classes for the element that wraps the answer. Default: none. */
  className?: string;
}

type Restore = (() => void) | null;

/** Only a class is told just before React changes the page, when the selection must be noted. */
class Box extends PureComponent<AnswerProps & { ownPrefix: string; mayUseLoaded: boolean }> {
  private readonly root = createRef<HTMLDivElement>();
  private readonly controller = new Controller(this.props.ownPrefix, () => this.forceUpdate());
  private rendered: ShownAnswer | undefined;

  override componentDidMount(): void {
    this.controller.attach(this.root.current!);
    this.controller.commit(this.rendered!);
  }

  override getSnapshotBeforeUpdate(): Restore {
    return keepSelection(this.root.current!) ?? null;
  }

  override componentDidUpdate(_props: unknown, _state: unknown, restore: Restore): void {
    restore?.();
    this.controller.commit(this.rendered!);
  }

  override componentWillUnmount(): void {
    this.controller.detach();
  }

  override render(): ReactElement {
    const { children, source = children, className, mayUseLoaded } = this.props;
    const shown = (this.rendered = this.controller.next({ ...this.props, source }, mayUseLoaded));
    return createElement(
      "div",
      {
        ref: this.root,
        className: className ? `${ANSWER_CLASS} ${className}` : ANSWER_CLASS,
        ...shown.attributes,
      },
      renderViews(shown.markdown.views),
    );
  }
}

const neverChanges = () => () => {};
const [inBrowser, onServer] = [() => true, () => false];

/**
 * Renders a language model's answer, either complete or while it streams. It is safe for untrusted
 * input.
 */
export function Answer<
  Tags extends AnswerProps["tags"],
  Components extends AnswerProps["components"],
>(props: Omit<AnswerProps, "tags" | "components"> & MatchingProps<Tags, Components>): ReactElement;
export function Answer(props: AnswerProps): ReactElement {
  const ownPrefix = `answer-${useId().replace(/[^\w-]/g, "")}-`;
  // React also takes the server's answer while it hydrates.
  const mayUseLoaded = useSyncExternalStore(neverChanges, inBrowser, onServer);
  return createElement(Box, { ...props, ownPrefix, mayUseLoaded });
}
