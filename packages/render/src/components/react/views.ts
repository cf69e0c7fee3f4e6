// React's build for server components has no state hooks, and importing one by name would fail.
import React, { type ComponentType, type ReactElement, type ReactNode } from "react";
import { elementNameOf } from "../attributes";
import { tagPropOf } from "../tag-prop";
import { isSkippable, losesLineBreak, onlyTextOf, type View } from "../view";
import { reactPropsOf } from "./props";
import type { TagProps } from "./types";

const { createElement, Fragment } = React;

function renderChildren(view: View): ReactNode {
  if (view.children.length === 0) return undefined;
  const text = onlyTextOf(view);
  if (text !== undefined) return text;
  return view.children.map((child) =>
    isSkippable(child) ? renderSkippable(child) : renderView(child),
  );
}

const CLIENT_REFERENCE = Symbol.for("react.client.reference");

function renderComponent(view: View): ReactElement {
  const { draft, key } = view;
  const component = draft.component as ComponentType<TagProps> & { $$typeof?: symbol };
  const [tag, content] = tagPropOf(view, renderChildren);
  // A server component cannot pass a function to a client component.
  if (component.$$typeof === CLIENT_REFERENCE) delete (tag as { text?: unknown }).text;
  return createElement(component, { key, token: draft.token!, tag }, renderChildren(content));
}

function renderView(view: View): ReactElement {
  const { draft, key } = view;
  if (draft.kind === "text") return createElement(Fragment, { key }, draft.text);
  if (draft.use) return renderComponent(view);
  if (draft.props) return createElement(draft.component as ComponentType, { key, ...draft.props });
  let children = renderChildren(view);
  // React looks at each child of what it skips, so a group has only one.
  if (draft.kind === "group") {
    return createElement(Fragment, { key }, createElement(Fragment, { key }, children));
  }
  const name = elementNameOf(view);
  if (name === "textarea") children = undefined;
  // React protects the line break only when it is in the sole child.
  if (Array.isArray(children) && losesLineBreak(view)) {
    children = [createElement("span", { key: "first" }, children[0]), ...children.slice(1)];
  }
  const props = reactPropsOf(view);
  if (draft.component) props.node = draft.node;
  return createElement((draft.component as ComponentType | undefined) ?? name, props, children);
}

// React skips an element that it was given last time. Unlike `memo`, that adds nothing to its stack.
const elementsByView = new WeakMap<View, ReactElement>();

function renderSkippable(view: View): ReactElement {
  const element = elementsByView.get(view) ?? renderView(view);
  elementsByView.set(view, element);
  return element;
}

export const renderViews = (views: readonly View[]): ReactElement =>
  createElement(Fragment, null, views.map(renderSkippable));

/** Makes a value from the one last committed. A server component renders once, so it has none. */
export function useSuccessor<Value>(make: (last?: Value) => Value): Value {
  if (!("useRef" in React)) return make();
  const last = React.useRef<Value | undefined>(undefined);
  const value = make(last.current);
  React.useEffect(() => {
    last.current = value;
  });
  return value;
}
