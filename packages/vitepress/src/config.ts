import type { MarkdownItRenderOptions } from "@yume-dsl/render";
import { createEasySyntax } from "@yume-dsl/rich-text";
import { createRichTextGrammar } from "@yume-dsl/shiki-highlight";
import type { MarkdownIt } from "markdown-it";
import { addTags } from "./markdown";
import { stylesheetPlugin } from "./styles";

/**
 * The options of `withYume`. They are the options of `renderHtml`, except for `parser`: `tags`,
 * `allowUrl`, `context`, `idPrefix` and the parse options. Delimiters that `syntax` leaves out are
 * derived from the others, as in `createEasySyntax`.
 */
export type YumeSiteOptions = Omit<
  MarkdownItRenderOptions,
  "markdown" | "highlight" | "wrapWriter"
>;

/** As much of VitePress's config as is changed here. */
interface SiteConfig {
  extends?: Exported;
  markdown?: { config?: (md: MarkdownIt) => unknown; languages?: unknown[] };
  vite?: { plugins?: unknown[] };
}

/** What a config file may export, and what a config may extend. */
type Exported = SiteConfig | Promise<SiteConfig> | (() => SiteConfig | Promise<SiteConfig>);

const isDeferred = (config: Exported): config is Exclude<Exported, SiteConfig> =>
  typeof config === "function" || config instanceof Promise;

/** A config and those that it extends, as far as they are at hand. */
function* chainOf(config: Exported | undefined): Generator<Exported> {
  for (let link = config; link; link = isDeferred(link) ? undefined : link.extends) yield link;
}

async function settled(config: Exported): Promise<SiteConfig> {
  const own = await (typeof config === "function" ? config() : config);
  return own.extends ? { ...own, extends: await settled(own.extends) } : own;
}

function extended(config: SiteConfig, options: YumeSiteOptions): SiteConfig {
  const { markdown, vite } = config;
  // VitePress joins the lists of a config and its base, but of two functions it keeps one.
  const chain = [...chainOf(config)] as SiteConfig[];
  const configure = chain.find((link) => link.markdown?.config)?.markdown!.config;
  const syntax = createEasySyntax(options.syntax);
  const { tagName } = options;
  return {
    ...config,
    markdown: {
      ...markdown,
      languages: [...(markdown?.languages ?? []), createRichTextGrammar({ syntax, tagName })],
      config(md) {
        addTags(md, { ...options, syntax });
        return configure?.(md);
      },
    },
    vite: { ...vite, plugins: [...(vite?.plugins ?? []), stylesheetPlugin()] },
  };
}

/**
 * Returns a VitePress config that adds tags to the site's Markdown, the stylesheet of the tags, and
 * the language `yume` for code fences. The result is a promise if `config`, or a config that it
 * extends, is a function or a promise.
 * @example
 * export default withYume(defineConfig({ title: "My site" }));
 */
export function withYume<Config extends object>(
  config: Config,
  options: YumeSiteOptions = {},
): Config {
  if (Object(config) !== config) {
    throw new TypeError("withYume takes the site's config first, and then its own options");
  }
  const result = [...chainOf(config)].some(isDeferred)
    ? settled(config).then((site) => extended(site, options))
    : extended(config, options);
  return result as Config;
}
