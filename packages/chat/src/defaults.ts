// How the options of `Markdown` differ for the text of a model.

import { xmlTags } from "@yume-dsl/markdown-next/extensions";
import { standardTags } from "@yume-dsl/render";
import type { Input } from "./options";
import { think } from "./parts/think";
import { defaultPolicy, keepingImages } from "./urls";

const DEFAULTS = {
  math: "latex",
  unknownTags: "math",
  frontMatter: false,
  breaks: true,
  alerts: "markdown",
  unclosed: "close",
} as const satisfies Input;

const REASONING_TAGS = ["think", "thinking"];

const DEFAULT_TAGS = Object.fromEntries([
  ...Object.keys(standardTags).map((name) => [name, false]),
  ...REASONING_TAGS.map((name) => [name, think]),
]) as Input["tags"];

export function withDefaults(props: Input, idPrefix: string): Input {
  const { extensions = [], allowUrl = defaultPolicy, trusted, tree } = props;
  const tags = { ...DEFAULT_TAGS, ...props.tags };
  const reasoning = xmlTags(REASONING_TAGS.filter((name) => tags[name]));
  // Vue gives every absent prop, as `undefined`.
  const given = Object.entries(props).filter(([, value]) => value !== undefined);
  return {
    ...DEFAULTS,
    html: trusted === true || "safe",
    idPrefix: (tree && "data" in tree && tree.data?.idPrefix) || idPrefix,
    footnoteLabel: props.labels?.footnotes,
    ...Object.fromEntries(given),
    tags,
    extensions: Array.isArray(extensions) ? [reasoning, ...extensions] : extensions,
    allowUrl: keepingImages(allowUrl),
  };
}
