/// <reference lib="dom" />

// Keeps DOM nodes in step with views, where no framework does. A view that is the same object is skipped.

import {
  attributesOf,
  elementNameOf,
  tagPropOf,
  type View,
} from "@yume-dsl/render/internal/components";
import type { Action, ActionHandle } from "./actions";

/** A view on the page. A group has no node, and its children stand in its parent's. */
export interface Mounted {
  view: View;
  readonly node: Text | Element | undefined;
  children: Mounted[];
  /** The content and the slots of a widget, each in an element that the widget places. */
  holders?: Map<string, { element: HTMLElement; children: Mounted[] }>;
  handle?: ActionHandle<object> | void;
}

const SVG = "http://www.w3.org/2000/svg";
const MATHML = "http://www.w3.org/1998/Math/MathML";

const isWidget = ({ draft }: View): boolean => Boolean(draft.use ?? draft.props);

/** It has no box of its own. A style that is set in this way needs no `unsafe-inline`. */
function createHolder({ ownerDocument }: Element, isBlock: boolean | undefined): HTMLElement {
  const holder = ownerDocument.createElement(isBlock ? "div" : "span");
  holder.style.display = "contents";
  return holder;
}

function createNode(view: View, parent: Element): Mounted["node"] {
  const { kind, text, isBlock, use } = view.draft;
  const { ownerDocument, namespaceURI } = parent;
  if (kind === "group") return undefined;
  if (kind === "text") return ownerDocument.createTextNode(text);
  if (use) return createHolder(parent, isBlock);
  const name = elementNameOf(view);
  const namespace = view.inSvg
    ? SVG
    : name === "math" || namespaceURI === MATHML
      ? MATHML
      : undefined;
  return namespace
    ? ownerDocument.createElementNS(namespace, name)
    : ownerDocument.createElement(name);
}

const valuesOf = (view: View | undefined): Map<string, string> =>
  new Map(
    view &&
      attributesOf(view).map(([{ attribute, boolean }, value]) => [
        attribute,
        boolean ? "" : value,
      ]),
  );

/** An attribute that has not changed is left alone, since the reader may have toggled it. */
function patchAttributes(element: HTMLElement, view: View, old: View | undefined): void {
  if (view.draft.attributes === old?.draft.attributes) return;
  const [values, olds] = [valuesOf(view), valuesOf(old)];
  for (const name of olds.keys()) if (!values.has(name)) element.removeAttribute(name);
  for (const [name, value] of values) {
    if (olds.get(name) === value) continue;
    if (name === "style") element.style.cssText = value;
    else element.setAttribute(name, value);
  }
}

function propsOfTag(mounted: Mounted): object {
  const { view, node } = mounted;
  const holders = (mounted.holders ??= new Map());
  function holderOf(name: string, { children }: View, isBlock?: boolean): HTMLElement {
    const holder = holders.get(name) ?? {
      element: createHolder(node as Element, isBlock),
      children: [],
    };
    holder.children = patch(holder.element, holder.children, children);
    holders.set(name, holder);
    return holder.element;
  }
  const [tag, content] = tagPropOf(view, (slot) =>
    holderOf(String(slot.draft.attributes.name), slot),
  );
  return { tag, children: holderOf("", content, view.draft.isBlock) };
}

/** An action that throws is reported as uncaught, and the rest of the update goes on. */
function attempt<Result>(run: () => Result): Result | undefined {
  try {
    return run();
  } catch (error) {
    return void reportError(error);
  }
}

function runAction(mounted: Mounted, old: View | undefined): void {
  const { view, handle } = mounted;
  const { component, use, props, node } = view.draft;
  const element = mounted.node as HTMLElement;
  const given = use ? propsOfTag(mounted) : (props ?? { node });
  if (component === old?.draft.component && handle?.update)
    return attempt(() => handle.update!(given));
  attempt(() => handle?.destroy?.());
  if (isWidget(view)) element.replaceChildren();
  mounted.handle = attempt(() => (component as Action<object> | undefined)?.(element, given));
}

function update(mounted: Mounted, old: View | undefined, parent: Element, next: Node | null): void {
  const { view, node } = mounted;
  if (view.draft.kind === "text") return void (old && ((node as Text).data = view.draft.text));
  if (!isWidget(view)) {
    if (node) patchAttributes(node as HTMLElement, view, old);
    mounted.children = patch(
      (node as Element) ?? parent,
      mounted.children,
      view.children,
      node ? null : next,
    );
  }
  if (view.draft.component ?? old?.draft.component) runAction(mounted, old);
}

const nodesOf = ({ node, children }: Mounted): ChildNode[] =>
  node ? [node] : children.flatMap(nodesOf);

const firstNodeOf = ({ node, children }: Mounted): Node | undefined =>
  node ?? (children.length > 0 ? firstNodeOf(children[0]) : undefined);

/** Ends the actions in some views. */
export function release(all: Iterable<Mounted>): void {
  for (const { handle, children, holders } of all) {
    attempt(() => handle?.destroy?.());
    release(children);
    holders?.forEach((holder) => release(holder.children));
  }
}

/** Makes some children of an element, which stand before `next`, show the views. */
export function patch(
  parent: Element,
  olds: readonly Mounted[],
  views: readonly View[],
  next: Node | null = null,
): Mounted[] {
  let kept = 0;
  while (kept < olds.length && olds[kept].view === views[kept]) kept++;
  const places = new Map(olds.slice(kept).map(({ view }, index) => [view.key, kept + index]));
  const changed: Mounted[] = [];
  /** An old node stays where it is if it stood before the last one that has stayed. */
  let stayed = olds.length;
  for (let index = views.length - 1; index >= kept; index--) {
    const view = views[index];
    const place = places.get(view.key) ?? Infinity;
    places.delete(view.key);
    const old: View | undefined = olds[place]?.view;
    const mounted = olds[place] ?? { view, node: createNode(view, parent), children: [] };
    if (place < stayed) stayed = place;
    else for (const node of nodesOf(mounted)) parent.insertBefore(node, next);
    mounted.view = view;
    if (view !== old) update(mounted, old, parent, next);
    changed.push(mounted);
    next = firstNodeOf(mounted) ?? next;
  }
  const gone = Array.from(places.values(), (place) => olds[place]);
  release(gone);
  for (const node of gone.flatMap(nodesOf)) node.remove();
  return olds.slice(0, kept).concat(changed.reverse());
}
