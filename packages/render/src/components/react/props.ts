import { hastToReact } from "property-information";
import { attributesOf, elementNameOf } from "../attributes";
import { textOf, type Draft } from "../draft";
import { readStyle } from "@yume-dsl/rich-text/elements";
import type { View } from "../view";

type Props = Record<string, unknown>;

const toCamelCase = (property: string): string =>
  property.startsWith("--")
    ? property
    : property
        .replace(/^-ms-/, "ms-")
        .replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());

const toStyleObject = (style: string): Props =>
  Object.fromEntries(readStyle(style).map(([property, value]) => [toCamelCase(property), value]));

const selectedValues = (select: Draft): string[] =>
  select.children
    .flatMap((child) => (child.name === "optgroup" ? child.children : child))
    .filter(({ attributes }) => "selected" in attributes)
    .map(({ attributes: { value }, children }) =>
      typeof value === "string" ? value : textOf(children),
    );

/** In HTML these attributes give a field's first state. React would hold the field to them. */
function releaseField(name: string, draft: Draft, props: Props): Props {
  if (name === "textarea") return { ...props, defaultValue: textOf(draft.children) };
  if (name === "option") return { ...props, selected: undefined };
  if (name === "select") {
    const values = selectedValues(draft);
    return { ...props, defaultValue: props.multiple ? values : values[0] };
  }
  if (name !== "input" || props.disabled) return props;
  const { value, checked, ...others } = props;
  return { ...others, defaultValue: value, defaultChecked: checked };
}

/** An element's attributes under React's names, and in the types it wants. */
export function reactPropsOf(view: View): Props {
  const name = elementNameOf(view);
  const isCustomElement = name.includes("-");
  const props: Props = { key: view.key };
  for (const [info, value] of attributesOf(view)) {
    if (info.attribute === "style") {
      props.style = toStyleObject(value);
    } else if (isCustomElement || !info.space) {
      props[info.attribute] = value;
    } else {
      const isTrue = info.boolean || (info.overloadedBoolean && value === "");
      props[hastToReact[info.property] ?? info.property] = isTrue || value;
    }
  }
  return releaseField(name, view.draft, props);
}
