import { type Draft, textDraft } from "@yume-dsl/render/internal/components";
import type { Attributes } from "@yume-dsl/rich-text/elements";
import { IMAGE, leavesSite, LINK } from "../urls";
import { type Context, make } from "./context";

const IN_NEW_TAB: Attributes = { target: "_blank", rel: "noopener noreferrer" };

/** The attributes that a link gets beside its URL. A mail program needs no tab. */
export const targetOf = (href: string): Attributes | undefined =>
  leavesSite(href) && !/^(?:mailto|tel):/i.test(href) ? IN_NEW_TAB : undefined;

/** An image that may not be loaded becomes a link to it. */
export function dressImage(draft: Draft, inLink: boolean, { allowUrl }: Context): Draft {
  const { src, alt, title } = draft.attributes;
  if (typeof src !== "string" || allowUrl(src, IMAGE)) return draft;
  const text = (typeof alt === "string" && alt.trim()) || src;
  if (inLink || !allowUrl(src, LINK)) return textDraft(text);
  return make(
    "a",
    { href: src, class: "yume-image-link", ...(title && { title }), ...targetOf(src) },
    text,
  );
}

/** As in `[1]` and `[1, 4]`. */
const CITED = /(\[\d{1,6}(?:, ?\d{1,6}){0,20}\])/;

/** The brackets are not seen, but are copied and read out. */
const [OPENER, CLOSER] = ["[", "]"].map((bracket) => make("span", { class: "sr-only" }, bracket));

function citationOf(label: string, { citations, allowUrl }: Context): Draft | undefined {
  const { href, title } = citations!(label) ?? {};
  if (typeof href !== "string" || !allowUrl(href, LINK)) return undefined;
  const attributes = {
    href,
    class: "yume-citation",
    ...(title && { title: String(title) }),
    ...targetOf(href),
  };
  return make("a", attributes, OPENER, label, CLOSER);
}

export function withCitations(draft: Draft, context: Context): Draft | Draft[] {
  if (!context.citations || !CITED.test(draft.text)) return draft;
  return draft.text.split(CITED).flatMap((text, index) => {
    const links = index % 2 === 1 && text.match(/\d+/g)!.map((label) => citationOf(label, context));
    return links && links.every((link) => link !== undefined) ? links : textDraft(text);
  });
}
