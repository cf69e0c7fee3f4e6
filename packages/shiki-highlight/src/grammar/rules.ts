// The rules mirror the scanner. A head opens a region; its arguments are a region inside that, and
// whatever ends them decides the form. Look-ahead only picks the scope of the name and checks the
// tag lists, so the nesting never depends on it.
//
// An engine searches the rest of the line for each pattern of a region at every token, which is
// quadratic. So a region holds one "step": an empty match that succeeds anywhere but at the
// region's end, and inside which every pattern is tied to that spot with `\G`.

import { escapeRegex, type SyntaxInput } from "@yume-dsl/rich-text";
import { type Marked, marked, type MarkedDelimiters, markedDelimiters } from "./delimiters";
import { namingLanguage } from "./languages";
import type { Names } from "./names";
import type { Patterns } from "./patterns";
import { anyOf, either } from "./regex";
import { embeddedScopeOf, type Scope, SCOPES } from "./scopes";
import type { BodyForm, Captures, EmbeddedLanguage, Rule } from "./types";

/** A region cannot ask what encloses it, so there is a set of rules for each answer. */
interface Context {
  /** A block is open, and its closer also ends any arguments. */
  inBlock: boolean;
  /** Inside a tag that the lists make text: the nesting is followed, and nothing gets a scope. */
  hidden: boolean;
}

const NAME_SCOPES = { inline: "inlineName", raw: "rawName", block: "blockName" } as const;

export class Rules {
  readonly repository: Record<string, Rule> = {};
  private readonly delimiters: MarkedDelimiters;

  constructor(
    private readonly syntax: SyntaxInput,
    private readonly names: Names,
    private readonly patterns: Patterns,
    private readonly languages: EmbeddedLanguage[],
  ) {
    this.delimiters = markedDelimiters(syntax, patterns);
  }

  document(): Rule {
    const context = { inBlock: false, hidden: false };
    return this.define("document", context, () =>
      this.step(undefined, [this.escape("root", context), this.tags(context), this.text()]),
    );
  }

  /** Adds a rule to the repository once. The name is taken first, since rules include each other. */
  private define(name: string, { inBlock, hidden }: Context, make: () => Rule): Rule {
    const key = name + (inBlock ? "-in-block" : "") + (hidden ? "-as-text" : "");
    if (!Object.hasOwn(this.repository, key)) Object.assign((this.repository[key] = {}), make());
    return { include: `#${key}` };
  }

  private step(end: string | undefined, patterns: Rule[]): Rule {
    return { begin: end ? `(?!${end})(?=.)` : "(?=.)", end: "(?!\\G)", patterns };
  }

  private region(begin: Marked, end: Marked, plain: boolean, patterns: Rule[]): Rule {
    const captures = ({ captures }: Marked): Captures => (plain ? {} : captures);
    return {
      begin: begin.pattern,
      beginCaptures: captures(begin),
      end: end.pattern,
      endCaptures: captures(end),
      applyEndPatternLast: true,
      patterns,
    };
  }

  private token(name: string, pattern: string, scope: Scope, { hidden }: Context): Rule {
    return this.define(name, { inBlock: false, hidden }, () => ({
      match: `\\G${pattern}`,
      ...(hidden ? {} : { name: SCOPES[scope] }),
    }));
  }

  private escape(where: "root" | "args" | BodyForm, context: Context): Rule {
    return this.token(`${where}-escape-sequence`, this.patterns.escapeIn(where), "escape", context);
  }

  /** One character, and those after it up to anything that may be a delimiter. */
  private textPattern(): string {
    const { prefix, open, divider, shorthandHead, closers } = this.patterns;
    const others = anyOf([this.syntax.tagClose, this.syntax.escapeChar]);
    const stop = [prefix, open, divider, shorthandHead, closers.raw, closers.block, others];
    return `.(?:(?!${stop.join("|")}).)*`;
  }

  private text(): Rule {
    const context = { inBlock: false, hidden: false };
    return this.define("text", context, () => ({ match: `\\G${this.textPattern()}` }));
  }

  /** Every way to read a head, in the order to try them. */
  private tags(context: Context): Rule {
    const { any, listed } = this.names;
    const { open, argumentsAhead, endOfArguments, enders } = this.patterns;
    const hidden = { ...context, hidden: true };
    const known = (ender: string): string => argumentsAhead + ender;
    const accepted = (form: keyof typeof NAME_SCOPES, ahead = known(enders[form])): Rule =>
      this.define(`${form}-tag`, context, () =>
        this.tag(this.head(this.names[form], NAME_SCOPES[form], ahead), context),
      );
    const other = (key: string, name: string, ahead: string, inner: Context, plain = true): Rule =>
      this.define(key, context, () => this.tag(this.head(name, "inlineName", ahead), inner, plain));

    return this.define("tags", context, () => {
      if (context.hidden) return { patterns: [other("tag", any, open, context)] };
      const withBody = [accepted("raw"), accepted("block")];
      if (!listed) return { patterns: [...withBody, accepted("inline", open)] };
      return {
        patterns: [
          ...withBody,
          accepted("inline"),
          other("tag-in-wrong-form", listed, known(endOfArguments), hidden),
          other("tag-of-unknown-form", listed, open, context, false),
          other("unlisted-tag-with-body", any, known(either(enders.raw, enders.block)), hidden),
          other("unlisted-tag", any, open, context),
        ],
      };
    });
  }

  private head(name: string, scope: Scope, ahead: string): Marked {
    const { prefix } = this.patterns;
    return marked(`\\G(${prefix})(${name})(?=${ahead})`, "tagBegin", scope);
  }

  /** A plain tag has no scopes of its own and its body is text, but its arguments are read. */
  private tag(head: Marked, context: Context, plain = false): Rule {
    const inBody = { ...context, hidden: plain };
    const mayEmbed = head.captures[2].name === SCOPES.rawName;
    const { pattern, captures } = this.delimiters.endTag;
    const parts = this.step(this.orBlockCloser(this.patterns.enders.inline, context), [
      ...(mayEmbed ? this.languages.map((language) => this.embedded(language, context)) : []),
      this.arguments(context, plain),
      this.body("raw", inBody),
      this.body("block", inBody),
    ]);
    // After a body, or at the closer of a block around it, the tag ends with an empty match.
    return this.region(head, { pattern: `${pattern}|`, captures }, plain, [parts]);
  }

  /** Where arguments, or a bracket or shorthand in them, are cut short. */
  private orBlockCloser(end: string, { inBlock }: Context): string {
    const { closers, lineEnd } = this.patterns;
    return inBlock ? `${end}|^${closers.block}${lineEnd}` : end;
  }

  private argumentStep(end: string, context: Context, withGroups = true): Rule {
    return this.step(end, [
      this.escape("args", context),
      this.tags(context),
      this.token("pipe-divider", this.patterns.divider, "divider", context),
      ...(this.names.shorthand ? [this.shorthand(context)] : []),
      ...(withGroups ? [this.group(context)] : []),
      this.text(),
    ]);
  }

  private arguments(context: Context, plain: boolean): Rule {
    return this.define(plain ? "plain-arguments" : "arguments", context, () => {
      const end = this.orBlockCloser(this.patterns.endOfArguments, context);
      const begin = marked(`\\G(${this.patterns.open})`, "argumentsBegin");
      return this.region(begin, marked(`(?=${end})`), plain, [this.argumentStep(end, context)]);
    });
  }

  private group(context: Context): Rule {
    const { open, close, endDespiteBrackets } = this.patterns;
    const cut = this.orBlockCloser(endDespiteBrackets, context);
    return this.define("paren-group", context, () =>
      this.region(
        marked(`\\G(${open})`, "groupBegin"),
        marked(`(?=${cut})|(${close})`, "groupEnd"),
        context.hidden,
        [this.argumentStep(`${cut}|${close}`, context)],
      ),
    );
  }

  private shorthand(context: Context): Rule {
    const { open, close, enders, abandonedAhead } = this.patterns;
    const cut = this.orBlockCloser(enders.inline, context);
    const begin = `\\G(${this.names.shorthand})(${open})(?!${abandonedAhead})`;
    return this.define("shorthand-tag", context, () =>
      this.region(
        marked(begin, "inlineName", "argumentsBegin"),
        marked(`(?=${cut})|(${close})`, "argumentsEnd"),
        context.hidden,
        [this.argumentStep(`${cut}|${close}`, context, false)],
      ),
    );
  }

  private bodyContent(form: BodyForm, context: Context): Rule[] {
    const escape = this.escape(form, context);
    if (form === "raw") {
      return [escape, this.token("raw-text", this.textPattern(), "rawText", context)];
    }
    // These mean nothing in a body, but existing themes colour them there.
    const { open, close, divider } = this.patterns;
    return [
      escape,
      this.tags(context),
      this.token("pipe-divider", divider, "divider", context),
      this.token("open-bracket", open, "groupBegin", context),
      this.token("close-bracket", close, "groupEnd", context),
      this.text(),
    ];
  }

  /** On a body's first line the closer may follow text. After that it must be a whole line. */
  private body(form: BodyForm, { hidden }: Context): Rule {
    return this.define(`${form}-body`, { inBlock: false, hidden }, () => {
      const content = this.bodyContent(form, { inBlock: form === "block", hidden });
      const closer = this.patterns.closers[form] + this.patterns.lineEnd;
      const { pattern, captures } = this.delimiters.openers[form];
      const laterLines = this.region(marked("\\n"), marked(`^(?=${closer})`), true, [
        this.step(`^${closer}`, content),
      ]);
      // A closer straight after the opener is text.
      const begin = { pattern: `\\G${pattern}(?:${closer})?`, captures };
      const inner = [this.step(closer, content), laterLines];
      return this.region(begin, this.delimiters.closers[form], hidden, inner);
    });
  }

  /** The arguments and body of a raw tag. With `while`, an unclosed string cannot hide the closer. */
  private embedded(language: EmbeddedLanguage, context: Context): Rule {
    const { name, scopeName } = language;
    const { closers } = this.patterns;
    const { pattern, captures } = this.delimiters.openers.raw;
    const closer = closers.raw + this.patterns.lineEnd;
    const scope = embeddedScopeOf(name);
    // A rule is dropped if all its patterns are missing, as they are until the language is loaded.
    const code = [
      { match: this.patterns.escapeIn("raw"), name: SCOPES.escape },
      { include: scopeName },
    ];
    const oneLine: Rule = {
      match: `${pattern}(.+)(?<!${escapeRegex(this.syntax.escapeChar)})(?=${closer})`,
      captures: {
        ...captures,
        [Object.keys(captures).length + 1]: { name: scope, patterns: code },
      },
    };
    const manyLines: Rule = {
      begin: pattern,
      beginCaptures: captures,
      while: `^(?!${closer})`,
      contentName: scope,
      patterns: code,
    };
    const begin = `\\G${namingLanguage(language, this.patterns)}`;
    const end = this.delimiters.closers.raw;
    return this.region(marked(begin), { ...end, pattern: `${end.pattern}|` }, false, [
      this.arguments(context, false),
      oneLine,
      manyLines,
    ]);
  }
}
