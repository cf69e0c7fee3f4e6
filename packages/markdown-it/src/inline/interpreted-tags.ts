// Makes the pieces of an inline tag from a user's parser and ruleset. For each list of children that
// the ruleset asks for it gets a stand-in, and its HTML is cut where the stand-ins have gone.

import type { Parser, TextToken } from "@yume-dsl/rich-text";
import type { InterpretHelpers } from "@yume-dsl/token-walker";
import type { Env } from "markdown-it";
import { withChildren } from "../markdown-children";
import { concatenate, type TagRenderer } from "../tag-renderer";
import type { TagExtent } from "../tag-source";
import type { Content, ContentReader, Pieces } from "./content";
import type { PushInline } from "./rule";

const WITH_POSITIONS = { trackPositions: true, baseOffset: 0, tracker: undefined };

/** Takes the place of a token that a handler made up, which has no source. */
const NO_SOURCE = "\uFFFC";

/** Trimming, escaping, stripping markup and changing case all show in it. No document holds a NUL. */
const standInFor = (index: number): string => ` \0<Aa>&amp;${index}\0\n`;
const STAND_IN = / \0<Aa>&amp;(\d+)\0\n/;

/** Gives nothing unless each stand-in is there once, as it was given. */
function cutAtStandIns(html: string, contents: Content[]): Pieces | undefined {
  const cut = html.split(STAND_IN);
  const placed = new Set<Content>();
  const pieces = cut.map((text, index) => {
    if (index % 2 === 0) return text;
    placed.add(contents[Number(text)]);
    return contents[Number(text)];
  });
  const isExact = placed.size === contents.length && cut.length === 2 * contents.length + 1;
  return isExact && !cut.some((text) => text.includes("\0")) ? pieces : undefined;
}

/** What the tags of one `md` have in common. */
interface Setup<TEnv> {
  parser: Pick<Parser, "parse">;
  renderer: TagRenderer<TEnv>;
  reader: ContentReader;
  prefix: string;
  headsIn(text: string): number[];
}

/** The interpreting of one tag and of those in it. */
class Interpretation<TEnv> {
  /** Gives what the ruleset gets for some content. */
  private htmlFor!: (content: Content) => string;

  constructor(
    private readonly setup: Setup<TEnv>,
    private readonly source: string,
    private readonly env: Env,
  ) {}

  pieces(): Pieces {
    const { parser, renderer, reader } = this.setup;
    const tokens = parser.parse(this.source, WITH_POSITIONS);
    const ruleset = withChildren(renderer.ruleset, (children, helpers) => {
      if (!reader.hasRoom) return helpers.interpretChildren(children);
      const content = this.join(children, helpers);
      return [content.text && this.htmlFor(content)];
    });
    return this.piecesOf(() => renderer.interpret(tokens, ruleset, this.env));
  }

  private piecesOf(interpret: () => string): Pieces {
    const outer = this.htmlFor;
    const contents: Content[] = [];
    try {
      this.htmlFor = (content) => standInFor(contents.push(content) - 1);
      const pieces = cutAtStandIns(interpret(), contents);
      if (pieces) return pieces;
      // The ruleset works on the HTML of its children, so it needs the real thing.
      this.htmlFor = (content) => this.setup.reader.renderApart(content, this.env);
      return [interpret()];
    } finally {
      this.htmlFor = outer;
    }
  }

  /** Makes one inline source of some children, so that emphasis can span a tag among them. */
  private join(children: TextToken[], helpers: InterpretHelpers<string, TEnv>): Content {
    const { prefix, headsIn } = this.setup;
    const content: Content = { text: "", marks: [] };
    let run = "";
    const endRun = (): void => {
      // The parser has undone the escapes, so a head in its text was meant as text.
      for (const at of headsIn(run)) {
        const start = content.text.length + at;
        content.marks.push({ start, end: start + prefix.length, value: prefix });
      }
      content.text += run;
      run = "";
    };
    for (const child of children) {
      if (child.type === "text" && typeof child.value === "string") {
        run += child.value;
        continue;
      }
      endRun();
      const { position } = child;
      const start = content.text.length;
      content.text +=
        (position && this.source.slice(position.start.offset, position.end.offset)) || NO_SOURCE;
      const value = (): Pieces =>
        this.piecesOf(() => concatenate(helpers.interpretChildren([child])));
      content.marks.push({ start, end: content.text.length, value });
    }
    endRun();
    return content;
  }
}

/** Adds an inline tag as the user's ruleset renders it. It throws what that throws. */
export const pushInterpreted =
  <TEnv>(setup: Setup<TEnv>): PushInline<TagExtent> =>
  (state, { end }) => {
    const source = state.src.slice(state.pos, end);
    setup.reader.push(state, source, new Interpretation(setup, source, state.env).pieces());
  };
