import type { TextToken } from "@yume-dsl/rich-text";
import { TreeWriter } from "@yume-dsl/rich-text/elements";
import { resolveOptions, type RenderOptions } from "../options";
import { type OutputRules, type Replacer, writeTokens } from "../html/walk";
import type { Scope } from "../tags/scope";
import { componentDraft, elementDraft, textDraft, type Draft } from "./draft";
import { OPTION_LEVELS, sameFields } from "./same-fields";
import { updateViews, type View } from "./view";

/** The props of `RichText`. The type parameter is the component type of the framework. */
export interface RichTextInput<Component> extends RenderOptions {
  /** The text to parse and render. Default: none. */
  source?: string | null;
  /**
   * Tokens to render instead of `source`. Do not change a token after it has been rendered.
   * Default: none.
   */
  tokens?: readonly TextToken[] | null;
  /**
   * Your components. Each key is the type of the tokens that the component renders. Default: none.
   */
  components?: Readonly<Record<string, Component | undefined>>;
}

/** What one `RichText` shows, with all that its next update can reuse. */
export interface ShownRichText {
  readonly views: readonly View[];
  readonly source: unknown;
  readonly options: RenderOptions;
  readonly components: Readonly<Record<string, unknown>>;
  readonly parsed: readonly TextToken[] | undefined;
  readonly draftsByToken: ReadonlyMap<TextToken, Drafted>;
}

/** The drafts of a token. Their `uid`s go on from the count `from`, up to `to`. */
interface Drafted {
  drafts: readonly Draft[];
  from: number;
  to: number;
}

function draftsOf(
  token: TextToken,
  rules: OutputRules,
  scope: Scope,
  components: ShownRichText["components"],
): Drafted {
  const writer = new TreeWriter(textDraft, elementDraft);
  const replacer: Replacer = {
    replaces: (name) => Object.hasOwn(components, name) && Boolean(components[name]),
    open({ name }, use) {
      writer.openNode((children) => componentDraft(components[name], use, children));
      return name;
    },
  };
  const from = scope.count;
  writeTokens([token], rules, { writer, scope, replacer });
  return { drafts: writer.finish(), from, to: scope.count };
}

// A listener written in place is new each time, and is no reason to parse again.
const forParsing = (options: RenderOptions): RenderOptions => ({ ...options, onError: undefined });
const forDrafts = ({
  tags,
  allowUrl,
  syntax,
  context,
  idPrefix,
}: RenderOptions): RenderOptions => ({
  tags,
  context,
  idPrefix,
  allowUrl,
  syntax,
});

/** Works out what `RichText` shows now, doing again only what differs from `last`. */
export function showRichText(
  { source, tokens, components: givenComponents, ...givenOptions }: RichTextInput<unknown>,
  last?: ShownRichText,
): ShownRichText {
  // Copies, because Vue's users change such objects in place. Vue also gives every absent prop.
  const components = { ...givenComponents };
  const options: RenderOptions = Object.fromEntries(
    Object.entries(givenOptions).filter(([, value]) => value !== undefined),
  );
  options.tags = { ...options.tags };
  const isSame = (pick: typeof forDrafts): boolean =>
    last !== undefined && sameFields(pick(last.options), pick(options), OPTION_LEVELS);

  const rules = resolveOptions(options);
  const lastParsed = last?.source === source && isSame(forParsing) ? last?.parsed : undefined;
  const current = rules.tokensOf(tokens ?? lastParsed ?? source);
  const reusable =
    isSame(forDrafts) && sameFields(last?.components, components) ? last?.draftsByToken : undefined;

  const draftsByToken = new Map<TextToken, Drafted>();
  const drafts: Draft[] = [];
  const scope = rules.startScope();
  for (const token of current) {
    let own = reusable?.get(token);
    if (own && (own.from === own.to || own.from === scope.count)) scope.count += own.to - own.from;
    else own = draftsOf(token, rules, scope, components);
    draftsByToken.set(token, own);
    for (const draft of own.drafts) drafts.push(draft);
  }
  const views = updateViews(drafts, last?.views);
  return {
    views,
    source,
    options,
    components,
    parsed: tokens ? undefined : current,
    draftsByToken,
  };
}
