// What TypeScript makes of a tag's definition.

import ts from "typescript";
import { expect, test } from "vitest";
import { compile } from "./program";

const DEFINITIONS = `
import { defineTag, element, renderHtml, type TagDefinition, type TagUse } from "@yume-dsl/render";
type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const is = <Wanted,>() => <Given,>(_: Given, ...proof: Equal<Given, Wanted> extends true ? [] : [never]) => proof;

export const card = defineTag({
  forms: ["inline", "block"],
  params: ["title", "note"],
  paramSchema: { title: { markdown: true }, note: { required: true } },
  attributes: {
    href: { required: true },
    icon: { values: ["star", "rocket"], default: "star" },
    size: { type: "number", values: [1, 2] },
    columns: { type: "number" },
    open: { type: "boolean", default: false },
  },
  load: async ({ attributes }) => ({ length: attributes.href.length }),
  render({ attributes, slots, data, children }) {
    is<number | undefined>()(attributes.columns);
    is<string>()(attributes.href);
    is<boolean>()(attributes.open);
    is<"star" | "rocket">()(attributes.icon);
    is<1 | 2 | undefined>()(attributes.size);
    is<number>()(data.length);
    // @ts-expect-error
    is<number>()(attributes.columns);
    // @ts-expect-error
    attributes.colour;
    // @ts-expect-error
    slots.note;
    return element("a", { href: attributes.href }, slots.title, children);
  },
});
export const badge = defineTag({ forms: ["inline"], attributes: { tone: { values: ["good", "bad"] } } });
renderHtml("", { tags: { card, badge } });

// @ts-expect-error
defineTag({ forms: ["inline"], render: async () => "a" });
// @ts-expect-error
defineTag({ forms: ["inline"], params: ["a"], paramSchema: { a: {}, b: {} } });

// A definition without any of this is typed by its params alone.
const render = ({ params }: TagUse<"a">) => params.a;
const plain: TagDefinition<"a"> = defineTag<"a">({ forms: ["inline"], params: ["a"], paramSchema: { a: { required: true } }, render });
export const any: TagDefinition[] = [plain, card, badge];
`;

const REACT = `
import { type ComponentProps, createElement, forwardRef, memo } from "react";
import { Markdown, type MarkdownProps, RichText, type TagProps, type TokenProps } from "@yume-dsl/render/react";

const Card = ({ tag, children }: TagProps<typeof card>) => (
  <a href={tag.attributes.href} title={tag.params.title + tag.data.length}>{tag.slots.title}{children}</a>
);
const Badge = ({ tag }: TagProps<typeof badge>) => <b className={tag.attributes.tone} />;
// @ts-expect-error
export const Wrong = ({ tag }: TagProps<typeof badge>) => <a href={tag.attributes.href} />;
const Link = ({ token }: TokenProps<{ url: string }>) => <a href={token.url} />;
const Any = ({ tag }: TagProps) => <i id={tag.uid} />;
const Forwarding = forwardRef<HTMLElement, TokenProps>(() => null);
const tags = { card, badge };
declare const props: MarkdownProps;

export const right = [
  <Markdown tags={tags} components={{ card: Card, badge: memo(Badge), link: Link, info: Any, bold: Forwarding }} />,
  <RichText tags={tags} components={{ card: Any, badge: Link }} />,
  <Markdown components={{ bold: ({ token, tag, children }) => <b id={token.id + tag.uid}>{children}</b> }} />,
  <Markdown tags={{ card, bold: false }} components={{ card: ({ children }) => children }} />,
  <Markdown {...props} />,
  createElement(Markdown, props),
  createElement(Markdown, { source: "", components: { link: Link } }),
];
export const same: ComponentProps<typeof Markdown> = props;
export const Memoised = () => createElement(memo(Markdown), props);
// @ts-expect-error
export const swapped = <Markdown tags={tags} components={{ card: Badge }} />;
// @ts-expect-error
export const swappedToo = <RichText tags={tags} components={{ badge: Card }} />;
// @ts-expect-error
export const mistyped: (props: TagProps<typeof card>) => unknown = Badge;
`;

const VUE = `
import { h } from "vue";
import { Markdown, type TagProps } from "@yume-dsl/render/vue";

const Card = ({ tag }: TagProps<typeof card>) => h("a", { href: tag.attributes.href }, tag.slots.title());
// @ts-expect-error
export const Wrong = ({ tag }: TagProps<typeof card>) => h("a", tag.attributes.tone);
export const page = h(Markdown, { tags: { card }, components: { card: Card }, context: 1 });
`;

test("attributes, slots, data and a component's props follow from the definition", () => {
  const program = compile({ "in-react.tsx": DEFINITIONS + REACT, "in-vue.ts": DEFINITIONS + VUE });
  const errors = program.getRootFileNames().flatMap((name) =>
    program
      .getSemanticDiagnostics(program.getSourceFile(name))
      .map(({ file, start, messageText }) => {
        const line = file.text.slice(start).split("\n", 1)[0];
        return `${line}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
      }),
  );
  expect(errors).toEqual([]);
});
