import {
  type Component,
  createCommentVNode,
  createVNode,
  Fragment,
  type FunctionalComponent,
  h,
  Text,
  toRaw,
  type VNode,
} from "vue";
import type { TagUse } from "../../tags/definition";
import { attributesOf, elementNameOf } from "../attributes";
import { tagPropOf } from "../tag-prop";
import { isSkippable, losesLineBreak, onlyTextOf, type View } from "../view";

/** Vue 3.3 would set these as properties, which take only whole numbers. */
const SIZE_OF_MEDIA = /^(?:img|video|canvas|source) (?:width|height)$/;

const renderChildren = (view: View): VNode[] =>
  view.children.map((child) => (isSkippable(child) ? renderSkippable(child) : renderView(child)));

/** As much of a component as says which props it takes. */
interface Declaring {
  props?: readonly string[] | object;
  extends?: Declaring;
  mixins?: Declaring[];
  __vccOpts?: Declaring;
}

const declares = ({ props = [], mixins = [], ...others }: Declaring, name: string): boolean =>
  (Array.isArray(props) ? props.includes(name) : name in props) ||
  [...mixins, others.extends, others.__vccOpts].some((base) => base && declares(base, name));

/** Vue would write a prop that a component does not declare into its element, as an attribute. */
function renderComponent(view: View): VNode {
  const { token, use, component: given } = view.draft;
  const component = toRaw(given) as Component & Declaring;
  const [tag, content] = tagPropOf(view, (slot) => () => renderChildren(slot));
  const takesAny = typeof component === "function" && !component.props && !component.__vccOpts;
  // What an async component declares is not known yet.
  const mayTakeTag = "__asyncLoader" in component && !isPlainUse(use!);
  const takesTag = declares(component, "tag");
  const props =
    takesTag && !declares(component, "token")
      ? { tag }
      : takesTag || takesAny || mayTakeTag
        ? { token, tag }
        : { token };
  return h(component, props, { ...tag.slots, default: () => renderChildren(content) });
}

const isPlainUse = ({ attributes, slots, items, parent, data }: TagUse): boolean =>
  Object.keys({ ...attributes, ...slots }).length + items.length === 0 &&
  !parent &&
  data === undefined;

function renderView(view: View): VNode {
  const { draft, key } = view;
  if (draft.kind === "text") return createVNode(Text, { key }, draft.text);
  if (draft.kind === "group") return h(Fragment, renderChildren(view));
  if (draft.use) return renderComponent(view);
  if (draft.props) return h(toRaw(draft.component as Component), draft.props);
  const name = elementNameOf(view);
  const props: Record<string, unknown> = { key };
  for (const [{ attribute, boolean }, value] of attributesOf(view)) {
    // No property has a name in capitals, and the DOM and the server both write it in lower case.
    const isSize = !draft.component && SIZE_OF_MEDIA.test(`${name} ${attribute}`);
    props[isSize ? attribute.toUpperCase() : attribute] = boolean ? "" : value;
  }
  const content = (): VNode[] =>
    losesLineBreak(view) ? [createCommentVNode(), ...renderChildren(view)] : renderChildren(view);
  if (draft.component) {
    return h(toRaw(draft.component as Component), { ...props, node: draft.node }, content);
  }
  return h(name, props, (!losesLineBreak(view) && onlyTextOf(view)) || content());
}

// Vue leaves a component alone while its props are the same.
const Part: FunctionalComponent<{ view: View }> = /* @__PURE__ */ Object.assign(
  ({ view }: { view: View }) => renderView(view),
  { props: ["view"] },
);

export const renderSkippable = (view: View): VNode => h(Part, { key: view.key, view });
