// An extension holds everything about one feature, built in or not. The loops know only the tables
// and hooks that are compiled here.

import type { BlockParser, BlockRule, BlockSettings } from "./block/parser";
import type { BaseSettings, Tags } from "./context";
import { grammarOf } from "./inline/loop";
import type { InlineParser, InlineRule } from "./inline/parser";
import { checkOptions, type Extension, type Flags, invalidOptions, TREE_OPTIONS } from "./options";
import type { NodeType, OutputHooks, OutputSettings } from "./output/output";
import { type RuleRow, ruleTableOf } from "./rule-table";

/** Goes up with any change to `Feature`, since a config may load another copy of this package. */
const CONTRACT_VERSION = 3;

type Hooks = Omit<BlockSettings, "tags" | "flags" | "grammar" | `${string}At`>;

export interface Feature {
  /** Of two with one name, the later takes the place of the earlier. */
  name?: string;
  /** The value of the flag of that name. */
  value?: Flags[keyof Flags];
  /** Whether an added delimiter with this marker would break the feature. */
  takes?(marker: string): boolean;
  /** What begins its syntax, for a serializer to escape in text, unless that knows the feature. */
  openers?: { text: string; midWord: boolean; after?: string; atBreak?: boolean }[];
  /** Is there if it reads tags by their names, for an editor to offer those. */
  spelling?: { type: "directive" | "xml"; takes(name: string): boolean };
  /** Throws if the feature does not fit the other options. */
  check?(settings: Settings): void;

  blockRules?: RuleRow<BlockRule>[];
  closerRules?: RuleRow<(parser: BlockParser) => boolean>[];
  inlineRules?: RuleRow<InlineRule>[];
  parsing?: Partial<Hooks>;

  /** For the text where a stream stops. They are tried before all `inlineRules`. */
  tailRules?: RuleRow<InlineRule>[];
  /** Runs after them, before emphasis is paired. */
  finishTail?(parser: InlineParser): void;
  /** Whether it is too early to tell what a short line is. `rest` is without its markers. */
  holdsLine?(rest: string, line: string, settings: BaseSettings): boolean;
  /** How much of a line may be shown, where the feature knows better. */
  cutLine?(line: string, isHeld: boolean, parser: BlockParser): number | undefined;

  /** By their `type`. */
  nodes?: Record<string, NodeType>;
  output?: OutputHooks;
}

/** All that follows from a parser's options. */
export interface Settings extends BlockSettings, OutputSettings {
  /** The same list for the same extensions. */
  features: readonly Feature[];
}

/** It is frozen, so that Vue does not put a proxy with another identity in its place. */
export const defineExtension = (feature: Feature): Extension =>
  Object.freeze({ ...feature, yumeExtension: CONTRACT_VERSION });

/** Makes the function of a feature that has a flag. It gives one extension for each value. */
export function defineVariants<Name extends keyof Flags>(
  name: Name,
  make: (value: Flags[Name]) => Feature,
): (value: Flags[Name]) => Extension {
  const made = new Map<Flags[Name], Extension>();
  return (value) => {
    if (!made.has(value)) {
      checkOptions({ [name]: value }, TREE_OPTIONS);
      made.set(value, defineExtension({ ...make(value), name, value }));
    }
    return made.get(value)!;
  };
}

/** A tree may hold the nodes of a feature that is off, and a stream holds back its markers too. */
export function withoutSyntax(extension: Extension): Extension {
  const { name, nodes, output, holdsLine } = extension as Feature;
  return defineExtension({ name, nodes, output, holdsLine });
}

function checkExtension(extension: Extension): void {
  const version = extension?.yumeExtension;
  if (version === CONTRACT_VERSION) return;
  throw invalidOptions(
    version === undefined
      ? "extensions must contain the results of calls such as tables()"
      : "an extension comes from another version of @yume-dsl/markdown-next: install only one",
  );
}

/** In the order in which they are tried. Rules of one precedence keep the order of the list. */
export const rowsOf = <Rule>(
  features: readonly Feature[],
  pick: (feature: Feature) => RuleRow<Rule>[] | undefined,
): RuleRow<Rule>[] =>
  features.flatMap((feature) => pick(feature) ?? []).sort((a, b) => a[0] - b[0]);

function compile(extensions: readonly Extension[]): Settings {
  const named = (extensions as readonly Feature[]).map(
    (each) => [each.name ?? each, each] as const,
  );
  const features = [...new Map(named).values()];
  const flags = Object.fromEntries(features.map(({ name, value }) => [name, value]));
  const compiled = {
    features,
    flags,
    tags: undefined,
    grammar: grammarOf(
      rowsOf(features, (each) => each.inlineRules),
      flags.breaks === true,
    ),
    tailGrammar: undefined,
    blockRulesAt: ruleTableOf(rowsOf(features, (each) => each.blockRules)),
    closerRulesAt: ruleTableOf(rowsOf(features, (each) => each.closerRules)),
    nodeTypes: new Map(features.flatMap(({ nodes = {} }) => Object.entries(nodes))),
  };
  return Object.assign(compiled, ...features.flatMap((each) => [each.parsing, each.output]));
}

/** Has a step for each extension of a list, so whatever was compiled from is part of the key. */
interface Cache {
  settings?: Settings;
  next?: WeakMap<Extension, Cache>;
}

const cache: Cache = {};

/** Compiling takes longer than parsing a short message, and each call may bring options. */
export function settingsOf(extensions: readonly Extension[], tags: Tags | undefined): Settings {
  let entry = cache;
  for (const extension of extensions) {
    let next = entry.next?.get(extension);
    if (!next) {
      checkExtension(extension);
      (entry.next ??= new WeakMap()).set(extension, (next = {}));
    }
    entry = next;
  }
  // The copies that a spread makes differ in their hidden class, which slows every rule down.
  const settings = Object.assign({}, (entry.settings ??= compile(extensions)), { tags });
  for (const feature of settings.features) feature.check?.(settings);
  return settings;
}
