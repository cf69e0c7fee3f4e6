// The one walk from tokens to elements. Every safety rule is applied here, so a writer only has to
// make text and elements. The walk keeps its own stack of steps, because a document sets the depth.
import type { DslContext, TextToken } from "@yume-dsl/rich-text";
import {
  applyUrlPolicy,
  isVoidElement,
  type UrlPolicy,
  type Writer,
} from "@yume-dsl/rich-text/elements";
import type { TagsByName } from "../tags/definition";
import {
  isChildren,
  isList,
  isPresent,
  type Description,
  type ElementDescription,
} from "../tags/element";
import { isCodeBlock, languageOf } from "../tags/standard-tags";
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

type Step =
  | { kind: "tokens"; tokens: readonly TextToken[]; next: number; place: Place }
  | { kind: "description"; description: Description; owner: Owner; place: Place }
  | { kind: "end"; name: string };

const LINE_BREAK = /\r\n?|\n/g;

class Walk {
  private readonly steps: Step[] = [];
  private readonly writer: Writer;

  constructor(
    private readonly rules: OutputRules,
    private readonly host: Host,
  ) {
    this.writer = host.writer;
  }

  run(tokens: readonly TextToken[]): void {
    this.addContent(tokens, this.host.inLink ? placeInside("a", TOP_LEVEL) : TOP_LEVEL);
    for (let step; (step = this.steps.pop());) {
      if (step.kind === "description") {
        this.addDescription(step.description, step.owner, step.place);
      } else if (step.kind === "end") {
        this.writer.close(step.name);
      } else if (step.next < step.tokens.length) {
        this.steps.push(step);
        this.addToken(step.tokens[step.next++], step.place);
      }
    }
  }

  private addContent(content: string | readonly TextToken[], place: Place): void {
    if (typeof content === "string") writeText(content, place, this.writer);
    else this.steps.push({ kind: "tokens", tokens: content, next: 0, place });
  }

  private addContentOf(token: TextToken, place: Place): void {
    if (!this.host.writeContent?.(token, place)) this.addContent(token.value, place);
  }

  private addToken(token: TextToken, place: Place): void {
    if (typeof token?.value !== "string" && !Array.isArray(token?.value)) {
      throw new TypeError("Cannot render a token whose value is neither text nor a list of tokens");
    }
    const tag = this.rules.tags.get(token.type);
    const use = tag && readTagUse(tag, token, this.rules.context);
    if (use && isCodeBlock(tag, use) && this.addHighlighted(use.text(), use.params)) return;
    const description = use && tag.render(use);
    if (!place.onlyText && this.host.replace?.(token)) {
      this.steps.push({ kind: "end", name: token.type });
      // What replaces a link is taken to be a link, and what replaces code to be code.
      this.addContentOf(token, placeOfChildren(description, place) ?? place);
    } else if (tag) {
      this.addDescription(description, { token, contentPlaced: false }, place);
    } else {
      this.addContentOf(token, place);
    }
  }

  private addHighlighted(code: string, { lang, title }: Record<string, string>): boolean {
    const { writer } = this;
    const html = writer.html && this.rules.highlight?.(code, languageOf(lang));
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
      // Two copies at each level would let a short document double its output with every tag.
      if (owner.contentPlaced) {
        throw cannotRender(owner.token.type, "children may be placed once; use text() for a copy");
      }
      owner.contentPlaced = true;
      this.addContentOf(owner.token, place);
    } else if (isList(description)) {
      for (let index = description.length - 1; index >= 0; index--) {
        this.steps.push({ kind: "description", description: description[index], owner, place });
      }
    } else {
      this.addElement(description, owner, place);
    }
  }

  private addElement(element: ElementDescription, owner: Owner, place: Place): void {
    checkElement(element, owner.token.type);
    const name = element.name.toLowerCase();
    const cannotNest = place.onlyText || (name === "a" && place.inLink);
    const allowed = cannotNest ? "" : applyUrlPolicy(name, element.attributes, this.rules.allowUrl);
    if (typeof allowed === "string") {
      return this.addDescription(allowed || element.children, owner, place);
    }
    if (isVoidElement(name)) return this.writer.leaf(element.name, allowed);
    this.writer.open(element.name, allowed);
    this.steps.push({ kind: "end", name: element.name });
    this.addDescription(element.children, owner, placeInside(name, place));
  }
}

/** Writes plain text, with its line breaks as the place wants them. */
export function writeText(text: string, place: Place, writer: Writer): void {
  if (place.keepsLineBreaks || text.search(LINE_BREAK) === -1) {
    if (text) writer.text(text.replace(LINE_BREAK, "\n"));
    return;
  }
  text.split(LINE_BREAK).forEach((line, index) => {
    if (index > 0) writer.leaf("br");
    if (line) writer.text(line);
  });
}

/** Renders tokens to the host's writer. */
export const writeTokens = (tokens: readonly TextToken[], rules: OutputRules, host: Host): void =>
  new Walk(rules, host).run(tokens);
