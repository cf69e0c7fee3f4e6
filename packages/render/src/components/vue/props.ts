import { RENDERER_OPTIONS } from "@yume-dsl/markdown-next/internal";
import { toRaw } from "vue";
import type { MarkdownInput } from "../markdown/show";

// Without the default, Vue would turn an absent flag into `false` and override a parser's own.
export const FLAG = { type: Boolean, default: undefined };

const FLAG_OR_WORD = { type: [Boolean, String], default: undefined };

/** Vue makes `true` of a bare attribute only for a prop that is declared as a flag. */
export function markdownProps(): Record<string, object | null> {
  const options = Object.entries(RENDERER_OPTIONS).map(([name, type]) => {
    const values: readonly unknown[] = typeof type === "string" ? [] : type;
    return [name, values.includes(true) ? (values.length > 2 ? FLAG_OR_WORD : FLAG) : null];
  });
  const own = { source: null, tree: null, components: null, elements: null };
  return { ...own, streaming: FLAG, trusted: FLAG, ...Object.fromEntries(options) };
}

/** What `renderDocument` keeps beside its tree is not found by a proxy of that. */
export function withPreparedTree<Props extends MarkdownInput<unknown, object>>(
  props: Props,
): Props {
  const tree = toRaw(props.tree);
  return tree && "data" in tree && tree.data?.document ? { ...props, tree } : props;
}
