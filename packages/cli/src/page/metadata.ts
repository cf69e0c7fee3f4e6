import type { Findings } from "@yume-dsl/markdown-next";

/** What front matter says about a page. */
export interface Metadata {
  title?: string;
  lang?: string;
}

const LANGUAGE_TAG = /^[a-z]{2,3}(?:-[a-z\d]{1,8})*$/i;

/** Front matter that cannot be read says nothing: it may be for another tool. */
export async function readMetadata(matter: ReturnType<Findings["frontMatter"]>): Promise<Metadata> {
  if (!matter) return {};
  const data = await import("@yume-dsl/render/internal")
    .then(({ parseFrontMatter }) => parseFrontMatter(matter, true))
    .catch(() => undefined);
  const { title, lang } = (data ?? {}) as Record<string, unknown>;
  const hasTitle = typeof title === "string" || typeof title === "number";
  return {
    title: hasTitle ? String(title).replace(/\s+/g, " ").trim() : undefined,
    lang: typeof lang === "string" && LANGUAGE_TAG.test(lang) ? lang : undefined,
  };
}
