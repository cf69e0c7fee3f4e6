// The one walk from tokens to elements. Every safety rule is applied here, so a writer only has to
// make text and elements. The walk keeps its own stack, because a document sets the depth.
import type { DslContext, TextToken } from "@yume-dsl/rich-text";
import { applyUrlPolicy, type UrlPolicy, type Writer } from "@yume-dsl/rich-text/elements";
import type { TagsByName, TagUse } from "../tags/definition";
import {
  isChildren,
  isList,
  isPresent,
  type Description,
  type ElementDescription,
} from "../tags/element";
import { isCodeBlock, languageOf, type Wrapper, wrapperOf } from "../tags/standard-tags";
import { readTagUse } from "../tags/tag-use";
import { cannotRender, checkElement } from "./element-rules";
import { placeInside, placeOfChildren, TOP_LEVEL, type Place } from "./place";

/** Whoever asks for the walk. */
export interface Host {
  writer: Writer;
  /** Whether the tokens stand in a link of the host's. */
  inLink?: boolean;
  /** Writes the content of a tag in the host's own way, and tells whether it has. */
  writeContent?(token: TextToken, place: Place): boolean;
  /** Opens, on the writer, what the host shows in place of a token, and tells whether it has. */
  replace?(token: TextToken): boolean;
}

/** Gives the HTML of a whole block of code, or `undefined` for the default. `lang` may be empty. */
export type Highlight = (code: string, lang: string) => string | undefined;

/** What the walk needs from the options. */
export interface OutputRules {
  tags: TagsByName;
  allowUrl: UrlPolicy;
  context: DslContext;
  highlight?: Highlight;
}

/** The token that a description belongs to. */
interface Owner {
  token: TextToken;
  contentPlaced: boolean;
}

/** A list that is partly written. The chain of them stands in for the call stack. */
class Level {
  next = 0;

  /**
   * @param owner Is there if the items are parts of its description, and missing if they are tokens.
   * @param end The element to close after the last item.
   */
  constructor(
    readonly outer: Level | undefined,
    readonly items: readonly TextToken[] | readonly Description[],
    readonly owner: Owner | undefined,
    readonly place: Place,
    readonly end: string | undefined,
  ) {}
}

const NOTHING: readonly TextToken[] = [];

export class Walk {
  private level: Level | undefined = undefined;
  private readonly writer: Writer;
  private readonly leavesTextAlone: boolean;

  constructor(
    private readonly rules: OutputRules,
    private readonly host: Host,
  ) {
    this.writer = host.writer;
    this.leavesTextAlone = !rules.tags.has("text") && !host.replace && !host.writeContent;
  }

  run(tokens: readonly TextToken[]): void {
    this.addContent(tokens, this.host.inLink ? placeInside("a", TOP_LEVEL) : TOP_LEVEL, undefined);
    for (let level; (level = this.level);) {
      if (level.next >= level.items.length) {
        this.level = level.outer;
        if (level.end !== undefined) this.writer.close(level.end);
      } else if (level.owner) {
        this.addDescription(level.items[level.next++] as Description, level.owner, level.place);
      } else {
        const token = level.items[level.next++] as TextToken;
        if (this.isPlainText(token)) writeText(token.value, level.place, this.writer);
        else this.addToken(token, level.place);
      }
    }
  }

  private isPlainText(token: TextToken): token is TextToken & { value: string } {
    return this.leavesTextAlone && token?.type === "text" && typeof token.value === "string";
  }

  private addContent(
    content: string | readonly TextToken[],
    place: Place,
    end: string | undefined,
  ): void {
    if (typeof content === "string") writeText(content, place, this.writer);
    else if (content.length === 1 && this.isPlainText(content[0])) {
      writeText(content[0].value, place, this.writer);
    } else return void (this.level = new Level(this.level, content, undefined, place, end));
    if (end !== undefined) this.writer.close(end);
  }

  private addContentOf(token: TextToken, place: Place, end?: string): void {
    this.addContent(this.host.writeContent?.(token, place) ? NOTHING : token.value, place, end);
  }

  private addToken(token: TextToken, place: Place): void {
    if (typeof token?.value !== "string" && !Array.isArray(token?.value)) {
      throw new TypeError("Cannot render a token whose value is neither text nor a list of tokens");
    }
    const tag = this.rules.tags.get(token.type);
    const wrapper = tag && !this.host.replace && !place.onlyText ? wrapperOf(tag) : undefined;
    if (wrapper) {
      openWrapper(wrapper, this.writer);
      return this.addContentOf(token, place, wrapper.name);
    }
    const use = tag && readTagUse(tag, token, this.rules.context);
    if (use && isCodeBlock(tag, use) && this.addHighlighted(use)) return;
    const description = use && tag.render(use);
    if (!place.onlyText && this.host.replace?.(token)) {
      // What replaces a link is taken to be a link, and what replaces code to be code.
      this.addContentOf(token, placeOfChildren(description, place) ?? place, token.type);
    } else if (tag) {
      this.addDescription(description, { token, contentPlaced: false }, place);
    } else {
      this.addContentOf(token, place);
    }
  }

  private addHighlighted({ text, params: { lang, title } }: TagUse): boolean {
    const { writer } = this;
    const html = writer.html && this.rules.highlight?.(text(), languageOf(lang));
    if (html === undefined) return false;
    // The title is an attribute of the element that this markup takes the place of.
    if (title) writer.open("div", { class: "yume-code", "data-title": title });
    writer.html!(html);
    if (title) writer.close("div");
    return true;
  }

  private addDescription(description: Description, owner: Owner, place: Place): void {
    if (!isPresent(description)) return;
    if (typeof description === "string" || typeof description === "number") {
      writeText(String(description), place, this.writer);
    } else if (isChildren(description)) {
      this.addContentOf(takeContent(owner), place);
    } else if (isList(description)) {
      this.level = new Level(this.level, description, owner, place, undefined);
    } else {
      this.addElement(description, owner, place);
    }
  }

  private addElement(element: ElementDescription, owner: Owner, place: Place): void {
    const { name, isVoid } = checkElement(element, owner.token.type);
    const { children } = element;
    const cannotNest = place.onlyText || (name === "a" && place.inLink);
    const allowed = cannotNest ? "" : applyUrlPolicy(name, element.attributes, this.rules.allowUrl);
    if (typeof allowed === "string") return this.addDescription(allowed || children, owner, place);
    if (isVoid) return this.writer.leaf(element.name, allowed);
    this.writer.open(element.name, allowed);
    const inside = placeInside(name, place);
    if (children.length === 1 && isChildren(children[0])) {
      this.addContentOf(takeContent(owner), inside, element.name);
    } else {
      this.level = new Level(this.level, children, owner, inside, element.name);
    }
  }
}

/** Two copies at each level would let a short document double its output with every tag. */
function takeContent(owner: Owner): TextToken {
  if (owner.contentPlaced) {
    throw cannotRender(owner.token.type, "children may be placed once; use text() for a copy");
  }
  owner.contentPlaced = true;
  return owner.token;
}

export const openWrapper = ({ name, className }: Wrapper, writer: Writer): void =>
  writer.open(name, className ? { class: className } : undefined);

const CARRIAGE_RETURN = /\r\n?/g;

export type TextWriter = Pick<Writer, "text" | "leaf">;

/** Writes plain text, with its line breaks as the place wants them. */
export function writeText(given: string, place: Place, writer: TextWriter): void {
  const text = given.includes("\r") ? given.replace(CARRIAGE_RETURN, "\n") : given;
  let start = 0;
  if (!place.keepsLineBreaks) {
    for (let end; (end = text.indexOf("\n", start)) >= 0; start = end + 1) {
      if (end > start) writer.text(text.slice(start, end));
      writer.leaf("br");
    }
  }
  if (start < text.length) writer.text(start === 0 ? text : text.slice(start));
}

/** Renders tokens to the host's writer. */
export const writeTokens = (tokens: readonly TextToken[], rules: OutputRules, host: Host): void =>
  new Walk(rules, host).run(tokens);
