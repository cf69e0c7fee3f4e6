import type { AnswerInput, FenceProps } from "./options";
import type { Action, ActionHandle, ElementProps, TagProps } from "./page/actions";
import { Controller } from "./page/controller";
import { type Mounted, patch, release } from "./page/patch";
import { keepSelection } from "./page/selection";
import { ANSWER_CLASS } from "./show";

export type { Action, ActionHandle, ElementProps, FenceProps, TagProps };

/**
 * The props of `mountAnswer`. They are the same as the props of `Answer`, except that you pass an
 * `Action` wherever `Answer` takes a component.
 * @interface
 */
export type AnswerProps = AnswerInput<
  Action<TagProps>,
  Readonly<Record<string, Action<ElementProps> | undefined>>,
  Action<FenceProps>
>;

/** An answer that `mountAnswer` has added to a page. */
export interface MountedAnswer {
  /**
   * Renders the answer with new props. The new props replace all the old props, and are not merged
   * with them.
   */
  update(props: AnswerProps): void;
  /** Removes the answer and its event listener from the page, and destroys its actions. */
  destroy(): void;
}

let mountCount = 0;

/**
 * Renders a language model's answer as the last child of `element`, without a framework. You can
 * also use this function as a Svelte action.
 */
export function mountAnswer(element: Element, props: AnswerProps = {}): MountedAnswer {
  if (!element?.ownerDocument)
    throw new TypeError("mountAnswer needs an element to put the answer in");
  const root = element.ownerDocument.createElement("div");
  const controller = new Controller(`answer-${++mountCount}-`, () => update(props));
  let children: Mounted[] | undefined = [];

  function update(next: AnswerProps): void {
    if (!children) throw new Error("This answer has been destroyed");
    const shown = controller.next(next, true);
    props = shown.props as AnswerProps;
    const restore = keepSelection(root);
    if (!root.parentNode) element.append(root);
    for (const name of ["aria-busy", "data-caret"]) {
      const value = shown.attributes[name] ?? null;
      if (value === null) root.removeAttribute(name);
      else if (value !== root.getAttribute(name)) root.setAttribute(name, value);
    }
    children = patch(root, children, shown.markdown.views);
    restore?.();
    controller.commit(shown);
  }

  function destroy(): void {
    controller.detach();
    release(children ?? []);
    children = undefined;
    root.remove();
  }

  root.className = ANSWER_CLASS;
  update(props);
  controller.attach(root);
  return { update, destroy };
}
