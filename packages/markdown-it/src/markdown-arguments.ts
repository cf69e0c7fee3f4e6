// With `markdown: true`, the children of an inline tag are joined into one inline source, so that
// emphasis can span a nested tag. Nested tags keep their own source there and are recognised by
// their offsets, so there is no placeholder for a document to imitate, and in a code span they
// are simply code.

import type { Parser, TextToken } from "@yume-dsl/rich-text";
import type { InterpretHelpers, InterpretRuleset } from "@yume-dsl/token-walker";
import type { Env, MarkdownIt, StateInline } from "markdown-it";
import type { InlineRule } from "./inline-rule";
import { MAX_MARKDOWN_DEPTH, withChildren } from "./markdown-children";
import { perState } from "./per-state";
import { concatenate, type RenderTag, type TagRenderer } from "./tag-renderer";
import { TextStops } from "./text-stops";
import { fill, INLINE } from "./tokens";

const WITH_POSITIONS = { trackPositions: true, baseOffset: 0, tracker: undefined };

/** Takes the place of a token that a handler made up, which has no source. */
const NO_SOURCE = "\uFFFC";

interface Arguments {
  text: string;
  nested: Map<number, { source: string; render: () => string }>;
  stops: TextStops;
}

/** Renders inline tags whose arguments are Markdown. */
export class MarkdownArguments<TEnv> {
  /** The arguments that markdown-it is reading, innermost last. */
  private readonly reading: Arguments[] = [];

  constructor(
    private readonly md: MarkdownIt,
    private readonly parser: Pick<Parser, "parse">,
    private readonly renderer: TagRenderer<TEnv>,
  ) {}

  readonly render: RenderTag = (source, form, renderEnv) => {
    const { renderer } = this;
    try {
      const tokens = this.parser.parse(source, WITH_POSITIONS);
      return renderer.interpret(tokens, this.rulesetFor(source, renderEnv), renderEnv);
    } catch (thrown) {
      return renderer.recover(thrown, source, form, renderEnv);
    }
  };

  /** In arguments the parser has already decided what is a tag. Elsewhere `rule` decides. */
  around(rule: InlineRule): InlineRule {
    // The label of an image in arguments is read as a source of its own.
    const argumentsOf = perState(({ src }: StateInline) => {
      const innermost = this.reading.at(-1);
      return innermost?.text === src && innermost;
    });
    return (state, silent) => {
      const current = this.reading.length > 0 && argumentsOf(state);
      if (!current) return rule(state, silent);
      const tag = current.nested.get(state.pos);
      if (!tag) return current.stops.takeText(state, silent);
      const end = state.pos + tag.source.length;
      if (end > state.posMax) return false;
      if (!silent) fill(state.push(INLINE, "", 0), tag.source, tag.render());
      state.pos = end;
      return true;
    };
  }

  private rulesetFor(source: string, renderEnv: Env): InterpretRuleset<string, TEnv> {
    return withChildren(this.renderer.ruleset, (children, helpers) =>
      this.reading.length < MAX_MARKDOWN_DEPTH
        ? [this.renderArguments(this.join(children, source, helpers), renderEnv)]
        : helpers.interpretChildren(children),
    );
  }

  private join(
    children: TextToken[],
    outerSource: string,
    helpers: InterpretHelpers<string, TEnv>,
  ): Arguments {
    let text = "";
    const nested: Arguments["nested"] = new Map();
    for (const child of children) {
      if (child.type === "text" && typeof child.value === "string") {
        text += child.value;
        continue;
      }
      const { position } = child;
      const source =
        (position && outerSource.slice(position.start.offset, position.end.offset)) || NO_SOURCE;
      const render = (): string => concatenate(helpers.interpretChildren([child]));
      nested.set(text.length, { source, render });
      text += source;
    }
    return { text, nested, stops: new TextStops([...nested.keys()]) };
  }

  private renderArguments(joined: Arguments, renderEnv: Env): string {
    const { md, reading } = this;
    reading.push(joined);
    try {
      // Only the first token: a plugin may append what belongs to the document, such as footnotes.
      const [inline] = md.parseInline(joined.text, renderEnv);
      return md.renderer.renderInline(inline.children ?? [], md.options, renderEnv);
    } finally {
      reading.pop();
    }
  }
}
