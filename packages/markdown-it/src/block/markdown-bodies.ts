// With `markdown: true`, a block tag is rendered around a gap, and its body joins the document's
// own tokens between the two halves. So link references, footnotes, heading anchors and `map` work
// across the tag's edge, as they do across a quotation's.

import { type KnownTags, tagsInText } from "@yume-dsl/markdown-next/hosts";
import {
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
import { MAX_MARKDOWN_DEPTH, withChildren } from "../markdown-children";
import type { TagRenderer } from "../tag-renderer";
import type { TagSource } from "../tag-source";
import { BLOCK_CLOSE, BLOCK_OPEN, fill } from "../tokens";

/** No document holds this: markdown-it replaces every NUL first, also one written as an entity. */
const GAP = "\0";

/** Marks the token of the body, also in the copies that a handler's helpers make of it. */
const BODY_ID = "yume-body";

const countLineBreaks = (text: string): number => text.split("\n").length - 1;

const CODE_INDENT = "\n    ";

/** Finds tags whose bodies are Markdown, where neither a formula nor indented code opens one. */
export const bodyTagSource = (tags: KnownTags): TagSource<FoundTag> => ({
  hasHeadAt: tags.finder.hasHeadAt,
  lookupIn(text) {
    const inText = tagsInText(text, tags);
    const isCode = (at: number): boolean => {
      let lineStart = at;
      while (text[lineStart - 1] === " ") lineStart--;
      return lineStart > 0 && text.startsWith(CODE_INDENT, lineStart - 1);
    };
    const lookup = tags.finder.argumentsIn(
      text,
      (at) => isCode(at) || (inText.isNoTag(at) && !inText.headAt(at, () => true)),
    );
    return (offset) => lookup.tagAt(offset);
  },
});

/** Adds block tags whose bodies are Markdown. */
export class MarkdownBodies<TEnv> {
  private readonly parser: Parser;
  private readonly ruleset: InterpretRuleset<string, TEnv>;
  private body = "";
  private depth = 0;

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
    // At its own limit markdown-it drops what is left, so a body stays well clear of that.
    const hasRoom =
      this.depth < MAX_MARKDOWN_DEPTH && state.level < state.md.options.maxNesting / 2;
    if (match.tag.form === "block" && hasRoom) this.pushAroundBody(state, match);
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
    const { tag, text, source, startLine, nextLine } = match;
    const bodyStart = tag.contentStart + (text[tag.contentStart] === "\n" ? 1 : 0);
    const body = text.slice(bodyStart, tag.contentEnd);
    const [before, after] = this.renderHalves(match, body, state.env);
    if (after === undefined) return pushWhole(() => before)(state, match);

    fill(state.push(BLOCK_OPEN, "", 1), source, before).map = [startLine, nextLine];
    this.pushBody(state, body, startLine + countLineBreaks(text.slice(tag.start, bodyStart)));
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

  private pushBody({ md, env, tokens, level }: StateBlock, body: string, firstLine: number): void {
    const firstToken = tokens.length;
    const inner = new md.block.State(body, md, env, tokens);
    inner.level = level;
    this.depth++;
    try {
      md.block.tokenize(inner, 0, inner.lineMax);
    } finally {
      this.depth--;
    }
    for (const token of tokens.slice(firstToken)) {
      token.map &&= [token.map[0] + firstLine, token.map[1] + firstLine];
    }
  }
}
