import {
  FLAG,
  markdownProps,
  renderSkippable,
  withPreparedTree,
} from "@yume-dsl/render/internal/vue";
import {
  type Component,
  defineComponent,
  type DefineComponent,
  h,
  onBeforeUnmount,
  onBeforeUpdate,
  onMounted,
  onUpdated,
  shallowRef,
  useId,
} from "vue";
import type { AnswerInput, FenceProps } from "./options";
import { Controller } from "./page/controller";
import { keepSelection } from "./page/selection";
import { ANSWER_CLASS, type ShownAnswer } from "./show";

export type { FenceProps };

/**
 * The props of `Answer`, which include every prop of `Markdown`. The listener `@error` sets
 * `onError`. In `Answer`, the standard tags are off and the tags `think` and `thinking` are on.
 * @interface
 */
export type AnswerProps = AnswerInput<
  Component,
  Readonly<Record<string, Component | undefined>>,
  Component
>;

const answerProps = (): Record<string, object | null> => ({
  ...markdownProps(),
  plugins: null,
  fences: null,
  citations: null,
  labels: null,
  onError: null,
  caret: FLAG,
  animate: FLAG,
});

/**
 * Renders a language model's answer, either complete or while it streams. It is safe for untrusted
 * input.
 */
export const Answer = /* @__PURE__ */ defineComponent({
  name: "Answer",
  props: /* @__PURE__ */ answerProps(),
  setup(props) {
    const root = shallowRef<Element>();
    /** Is 0 until the answer is on a page, and so while it hydrates. */
    const round = shallowRef(0);
    const controller = new Controller(`answer-${useId()}-`, () => round.value++);
    let rendered: ShownAnswer;
    let restore: (() => void) | undefined;
    onMounted(() => {
      controller.attach(root.value!);
      controller.commit(rendered);
      round.value++;
    });
    onBeforeUpdate(() => void (restore = root.value && keepSelection(root.value)));
    onUpdated(() => {
      restore?.();
      controller.commit(rendered);
    });
    onBeforeUnmount(() => controller.detach());
    return () => {
      rendered = controller.next(withPreparedTree(props as AnswerProps), round.value > 0);
      const { attributes, markdown } = rendered;
      return h(
        "div",
        { ref: root, class: ANSWER_CLASS, ...attributes },
        markdown.views.map(renderSkippable),
      );
    };
  },
}) as DefineComponent<AnswerProps>;
