// A prompt that tells a language model which tags it may write.

import { createEasySyntax, type SyntaxConfig, type SyntaxInput } from "@yume-dsl/rich-text";
import type { AttributeSchema } from "@yume-dsl/rich-text/elements";
import { describeConstraints } from "@yume-dsl/rich-text/internal";
import { resolveTags, type TagOverrides } from "../options";
import type { TagDefinition } from "./definition";
import { exampleOf } from "./examples";

/** The options of `describeTags`. */
export interface DescribeOptions {
  /**
   * The delimiters to use in the examples, as in `renderMarkdown`. Default: the standard
   * delimiters, as in `$$bold(text)$$`.
   */
  syntax?: SyntaxConfig | Partial<SyntaxInput>;
  /**
   * Set this option to `"xml"` to write the examples as XML tags, for a parser that has `xmlTags`.
   * Default: the examples use the normal tag syntax.
   */
  spelling?: "xml";
}

function describeValue(name: string, schema: AttributeSchema = {}): string {
  const constraints = describeConstraints(schema);
  return `${name}${constraints && ` (${constraints})`}${schema.description ? `: ${schema.description}` : ""}`;
}

function factsOf({
  params = [],
  paramSchema,
  attributes = {},
  childTags,
  parentTags,
  content,
}: TagDefinition): string[] {
  return [
    ...params.map((name) => `Param ${describeValue(name, paramSchema?.[name])}`),
    ...Object.entries(attributes).map(
      ([name, schema]) => `Attribute ${describeValue(name, schema)}`,
    ),
    ...(content === "none"
      ? ["It has no content."]
      : content === "text"
        ? ["Its content is plain text."]
        : []),
    ...(childTags?.length ? [`Child tags: ${childTags.join(", ")}`] : []),
    ...(parentTags?.length ? [`Use it only directly inside: ${parentTags.join(", ")}`] : []),
  ];
}

/**
 * Returns a short text for the system prompt of a language model. The text lists each tag with its
 * description, params, attributes and one example.
 */
export function describeTags(tags: TagOverrides, options: DescribeOptions = {}): string {
  const { spelling } = options;
  if (spelling !== undefined && spelling !== "xml")
    throw new TypeError('spelling must be "xml" or left out');
  const syntax = createEasySyntax(options.syntax);
  const all = resolveTags(tags);
  const sections = Object.keys(tags)
    .filter((name) => tags[name])
    .map((name) => {
      const { description } = all[name];
      const facts = factsOf(all[name]).map((fact) => `- ${fact}`);
      const example = exampleOf(name, { tags: all, syntax, isXml: spelling === "xml" });
      return [description ? `${name}: ${description}` : name, ...facts, "Example:", example].join(
        "\n",
      );
    });
  const rule =
    spelling === "xml"
      ? "Write params and attributes as XML attributes, and close every tag."
      : `Write params in order and attributes as name=value, with ${syntax.tagDivider} between them.`;
  const lead = `You may use these tags in your Markdown. Write them as the examples do, and never inside code. ${rule}`;
  return sections.length > 0 ? [lead, ...sections].join("\n\n") : "";
}
