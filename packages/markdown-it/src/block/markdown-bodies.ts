// With `markdown: true`, a user's ruleset renders a block tag around a gap, which its body then fills.

import { type KnownTags, tagsInText } from "@yume-dsl/markdown-next/hosts";
import {
  type ArgumentsLookup,
  createParser,
  type FoundTag,
  type ParseOptions,
  type Parser,
  type TagHandler,
  type TextToken,
} from "@yume-dsl/rich-text";
import type { InterpretRuleset } from "@yume-dsl/token-walker";
import type { Env, StateBlock } from "markdown-it";
import { pushWhole, type PushBlock } from "./rule";
import type { BlockMatch } from "./containers";
import { bodyOf, BodyTokens } from "./body-tokens";
import { withChildren } from "../markdown-children";
import type { TagRenderer } from "../tag-renderer";
import type { TagSource } from "../tag-source";
import { BLOCK_CLOSE, BLOCK_OPEN, fill } from "../tokens";

/** No document holds this: markdown-it replaces every NUL first, also one written as an entity. */
const GAP = "\0";

/** Marks the token of the body, also in the copies that a handler's helpers make of it. */
const BODY_ID = "yume-body";

const CODE_INDENT = "\n    ";

/** Looks up tags whose bodies are Markdown, where neither a formula nor indented code opens one. */
export function bodyLookupIn(text: string, tags: KnownTags): ArgumentsLookup {
  const inText = tagsInText(text, tags);
  const isCode = (at: number): boolean => {
    let lineStart = at;
    while (text[lineStart - 1] === " ") lineStart--;
    return lineStart > 0 && text.startsWith(CODE_INDENT, lineStart - 1);
  };
  return tags.finder.argumentsIn(
    text,
    (at) => isCode(at) || (inText.isNoTag(at) && !inText.headAt(at, () => true)),
  );
}

export const bodyTagSource = (tags: KnownTags): TagSource<FoundTag> => ({
  hasHeadAt: tags.finder.hasHeadAt,
  lookupIn(text) {
    const lookup = bodyLookupIn(text, tags);
    return (offset) => lookup.tagAt(offset);
  },
});

/** Adds block tags whose bodies are Markdown. */
export class MarkdownBodies<TEnv> {
  private readonly parser: Parser;
  private readonly ruleset: InterpretRuleset<string, TEnv>;
  private body = "";
  private readonly bodies = new BodyTokens();

  constructor(
    options: ParseOptions,
    private readonly renderer: TagRenderer<TEnv>,
  ) {
    const handlers = Object.entries(options.handlers ?? {}).map(([name, handler]) => [
      name,
      handler?.block ? this.givingBody(handler) : handler,
    ]);
    this.parser = createParser({ ...options, handlers: Object.fromEntries(handlers) });
    this.ruleset = withChildren(renderer.ruleset, (children, helpers) =>
      children.flatMap((child) =>
        child.id === BODY_ID ? GAP : [...helpers.interpretChildren([child])],
      ),
    );
  }

  readonly push: PushBlock<FoundTag> = (state, match) => {
    if (match.tag.form === "block" && this.bodies.hasRoom(state)) this.pushAroundBody(state, match);
    else pushWhole(this.renderer.render)(state, match);
  };

  private givingBody(handler: TagHandler): TagHandler {
    return {
      inline: handler.inline?.bind(handler),
      raw: handler.raw?.bind(handler),
      block: (arg, _empty, context) => {
        const body: TextToken = { type: "text", value: this.body, id: BODY_ID };
        return handler.block!(arg, this.body ? [body] : [], context);
      },
    };
  }

  private pushAroundBody(state: StateBlock, match: BlockMatch<FoundTag>): void {
    const { source, startLine, nextLine } = match;
    const [before, after] = this.renderHalves(match, bodyOf(match), state.env);
    if (after === undefined) return pushWhole(() => before)(state, match);

    fill(state.push(BLOCK_OPEN, "", 1), source, before).map = [startLine, nextLine];
    this.bodies.push(state, match);
    fill(state.push(BLOCK_CLOSE, "", -1), "", after);
  }

  /** The HTML before and after the body, or all of it if the ruleset did not place the body. */
  private renderHalves(
    { tag, text, source }: BlockMatch<FoundTag>,
    body: string,
    renderEnv: Env,
  ): [before: string, after?: string] {
    const emptied = `${text.slice(tag.start, tag.contentStart)}\n${text.slice(tag.contentEnd, tag.end)}`;
    try {
      this.body = body.endsWith("\n") ? body.slice(0, -1) : body;
      const html = this.renderer.interpret(this.parser.parse(emptied), this.ruleset, renderEnv);
      const [before, after, ...more] = html.split(GAP);
      if (more.length === 0) return [before, after];
      throw new Error(`The ruleset placed the Markdown body of "${tag.name}" more than once.`);
    } catch (thrown) {
      return [this.renderer.recover(thrown, source, "block", renderEnv)];
    } finally {
      this.body = "";
    }
  }
}
