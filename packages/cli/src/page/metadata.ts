import type { Findings } from "@yume-dsl/markdown-next";

/** What front matter says about a page. */
export interface Metadata {
  title?: string;
  lang?: string;
}

/** The YAML library takes more than linear time on some input. */
const MAX_LENGTH = 65_536;

const LANGUAGE_TAG = /^[a-z]{2,3}(?:-[a-z\d]{1,8})*$/i;

async function dataOf(type: "yaml" | "toml", source: string): Promise<unknown> {
  if (type === "toml") return (await import("smol-toml")).parse(source);
  // Every value is a string, so that `title: 1.10` keeps its zero.
  const options = { schema: "failsafe", logLevel: "error", uniqueKeys: false } as const;
  return (await import("yaml")).parse(source, options);
}

/** Front matter that cannot be read says nothing: it may be for another tool. */
export async function readMetadata(matter: ReturnType<Findings["frontMatter"]>): Promise<Metadata> {
  if (!matter || matter.value.length > MAX_LENGTH) return {};
  const data = await dataOf(matter.type, matter.value).catch(() => undefined);
  const { title, lang } = (data ?? {}) as Record<string, unknown>;
  const hasTitle = typeof title === "string" || typeof title === "number";
  return {
    title: hasTitle ? String(title).replace(/\s+/g, " ").trim() : undefined,
    lang: typeof lang === "string" && LANGUAGE_TAG.test(lang) ? lang : undefined,
  };
}
