// All three hosts show what this gives. It is `Markdown` with other defaults, whose drafts are then dressed.

import {
  type Draft,
  hasGrownFrom,
  sameFields,
  type ShownMarkdown,
  showMarkdown,
} from "@yume-dsl/render/internal/components";
import { withDefaults } from "./defaults";
import { defaultLabels } from "./labels";
import { Memory } from "./memory";
import type { Input } from "./options";
import { CARET, withCaret } from "./parts/caret";
import { createDress, type Dress } from "./parts/dress";
import { type Fading, withFade } from "./parts/fade";
import { abilitiesOf, type Need } from "./plugin";
import { withTables } from "./tables";
import { defaultPolicy } from "./urls";

export interface Host {
  idPrefix: string;
  /** On a server and in hydration it is off, so that both give the same elements whatever has loaded. */
  mayUseLoaded: boolean;
  /** Goes up whenever the page has changed the memory, or has loaded something. */
  revision: number;
}

/** What one answer shows, with all that its next update can reuse. */
export interface ShownAnswer {
  readonly props: Input;
  readonly markdown: ShownMarkdown;
  /** Those of the element around the answer, but for its class. */
  readonly attributes: Readonly<Record<string, string>>;
  readonly memory: Memory;
  readonly dressing: Dressing;
  readonly fading: Fading | undefined;
}

export const ANSWER_CLASS = "yume-answer";

interface Dressing {
  /** All that `dress` was made from. */
  readonly inputs: object;
  readonly dress: Dress;
}

const needOf =
  ({ wanted, asked }: Memory, { mayUseLoaded }: Host): Need =>
  (resource) => {
    if (mayUseLoaded && resource.value !== undefined) return resource.value;
    return void (asked.has(resource) || wanted.add(resource));
  };

function dressingOf(
  props: Input,
  options: Input,
  host: Host,
  memory: Memory,
  last?: Dressing,
): Dressing {
  const { plugins, citations, allowUrl = defaultPolicy } = props;
  if (citations !== undefined && typeof citations !== "function")
    throw new TypeError("citations must be a function");
  const translated = Object.entries(props.labels ?? {}).filter(
    ([, label]) => typeof label === "string",
  );
  const given = {
    memory,
    allowUrl,
    citations,
    // Copies, because Vue's users change such objects in place.
    abilities: abilitiesOf(plugins),
    fences: { ...props.fences },
    labels: { ...defaultLabels, ...Object.fromEntries(translated) },
    idPrefix: options.idPrefix!,
    readsMath: options.math !== false,
  };
  const inputs = { ...given, host };
  if (last && sameFields(last.inputs, inputs, 2)) return last;
  return {
    inputs,
    dress: createDress({ ...given, tags: options.tags!, need: needOf(memory, host) }),
  };
}

/** Whether the text is the last one or has grown from it. Otherwise it is another answer. */
function goesOn({ source, tree }: Input, last: Input): boolean {
  return tree ? Boolean(last.tree) : hasGrownFrom(String(source ?? ""), last.source ?? "");
}

export function showAnswer(given: Input, host: Host, last?: ShownAnswer): ShownAnswer {
  // Vue keeps one object of props, and changes it.
  const props = { ...given };
  const options = withDefaults(props, host.idPrefix);
  const same = last && goesOn(props, last.props) ? last : undefined;
  const memory = same?.memory ?? new Memory();
  const dressing = dressingOf(props, options, host, memory, same?.dressing);
  const { tree, streaming } = props;
  const isStreaming = Boolean(streaming ?? (tree && "data" in tree && tree.data?.pending));
  const attributes: Record<string, string> = { "aria-busy": String(isStreaming) };
  let fading: Fading | undefined;

  function finish(drafts: readonly Draft[]): readonly Draft[] {
    let dressed = dressing.dress(drafts);
    if (isStreaming && props.animate) {
      // A new component has new elements, whose spans would fade again.
      const keepsElements = sameFields(props.elements, same?.props.elements);
      [dressed, fading] = withFade(dressed, keepsElements ? same?.fading : undefined);
    }
    if (!isStreaming || !props.caret) return dressed;
    const marked = withCaret(dressed);
    if (!marked) Object.assign(attributes, CARET);
    return marked ?? dressed;
  }

  const wishes = { mayUseLoaded: host.mayUseLoaded, needsSlugs: props.headingIds === true };
  const markdown = withTables(wishes, needOf(memory, host), (tables) =>
    showMarkdown(tables, options, last?.markdown, finish),
  );
  return { props, markdown, attributes, memory, dressing, fading };
}
