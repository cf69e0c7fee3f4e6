// The one walk from tokens to output. Every safety rule is applied here, so a backend only has to
// make text and elements. The walk keeps its own stack of steps, because a document sets the depth.
import type { DslContext, TextToken } from "@yume-dsl/rich-text";
import {
  isChildren,
  isList,
  isPresent,
  type Description,
  type ElementDescription,
} from "./element";
import { applyUrlPolicy, cannotRender, checkElement } from "./element-rules";
import { placeInside, placeOfChildren, TOP_LEVEL, type Place } from "./place";
import type { TagDefinition } from "./tag";
import { readTagUse } from "./tag-use";
import type { UrlPolicy } from "./url-policy";

/** Makes one kind of output. Names and addresses are already checked; nothing is escaped yet. */
export interface Backend<Output> {
  text(value: string): Output;
  element(name: string, attributes: ElementDescription["attributes"], children: Output[]): Output;
  /**
   * Gives the content of a tag ready made, for a host that has its own way to read it. It is not
   * asked for content that stands in code, which is always plain.
   */
  content?(token: TextToken, place: { inLink: boolean }): Output[];
  /** For a token that the host renders itself, gives what makes it from its content. */
  replace?(token: TextToken): ((children: Output[]) => Output) | undefined;
}

/** What the walk needs from the options. */
export interface OutputRules {
  tags: ReadonlyMap<string, TagDefinition>;
  allowUrl: UrlPolicy;
  context: DslContext;
}

/** An element being filled. */
interface Parent<Output> {
  children: Output[];
  place: Place;
}

/** The token that a description belongs to. */
interface Owner {
  token: TextToken;
  contentPlaced: boolean;
}

type Step<Output> = { parent: Parent<Output> } & (
  | { kind: "tokens"; tokens: readonly TextToken[]; next: number }
  | { kind: "description"; description: Description; owner: Owner }
  | { kind: "end"; make: (children: Output[]) => Output; children: Output[] }
);

const LINE_BREAK = /\r\n?|\n/g;

class Walk<Output> {
  private readonly steps: Step<Output>[] = [];

  constructor(
    private readonly rules: OutputRules,
    private readonly backend: Backend<Output>,
  ) {}

  run(tokens: readonly TextToken[], inLink: boolean): Output[] {
    const children: Output[] = [];
    this.addContent(tokens, { children, place: { ...TOP_LEVEL, inLink } });
    for (let step; (step = this.steps.pop());) {
      if (step.kind === "description") {
        this.addDescription(step.description, step.owner, step.parent);
      } else if (step.kind === "end") {
        step.parent.children.push(step.make(step.children));
      } else if (step.next < step.tokens.length) {
        this.steps.push(step);
        this.addToken(step.tokens[step.next++], step.parent);
      }
    }
    return children;
  }

  private addContent(content: string | readonly TextToken[], parent: Parent<Output>): void {
    if (typeof content === "string") this.addText(content, parent);
    else this.steps.push({ kind: "tokens", tokens: content, next: 0, parent });
  }

  private addContentOf(token: TextToken, parent: Parent<Output>): void {
    const { place } = parent;
    const isPlain = typeof token.value === "string" || place.inCode || place.keepsLineBreaks;
    if (isPlain || !this.backend.content) return this.addContent(token.value, parent);
    for (const piece of this.backend.content(token, place)) parent.children.push(piece);
  }

  private addText(text: string, { children, place }: Parent<Output>): void {
    if (place.keepsLineBreaks || text.search(LINE_BREAK) === -1) {
      if (text) children.push(this.backend.text(text.replace(LINE_BREAK, "\n")));
      return;
    }
    text.split(LINE_BREAK).forEach((line, index) => {
      if (index > 0) children.push(this.backend.element("br", {}, []));
      if (line) children.push(this.backend.text(line));
    });
  }

  private addToken(token: TextToken, parent: Parent<Output>): void {
    if (typeof token?.value !== "string" && !Array.isArray(token?.value)) {
      throw new TypeError("Cannot render a token whose value is neither text nor a list of tokens");
    }
    const tag = this.rules.tags.get(token.type);
    const description = tag?.render(readTagUse(tag, token, this.rules.context));
    const make = parent.place.onlyText ? undefined : this.backend.replace?.(token);
    if (make) {
      // What replaces a link is taken to be a link, and what replaces code to be code.
      const place = placeOfChildren(description, parent.place) ?? parent.place;
      this.addContentOf(token, this.open(make, place, parent));
    } else if (tag) {
      this.addDescription(description, { token, contentPlaced: false }, parent);
    } else {
      this.addContentOf(token, parent);
    }
  }

  /** Gives a parent to fill. It is made into output once all the steps added after this are done. */
  private open(
    make: (children: Output[]) => Output,
    place: Place,
    parent: Parent<Output>,
  ): Parent<Output> {
    const children: Output[] = [];
    this.steps.push({ kind: "end", make, children, parent });
    return { children, place };
  }

  private addDescription(description: Description, owner: Owner, parent: Parent<Output>): void {
    if (!isPresent(description)) return;
    if (typeof description === "string" || typeof description === "number") {
      this.addText(String(description), parent);
    } else if (isChildren(description)) {
      // Two copies at each level would let a short document double its output with every tag.
      if (owner.contentPlaced) {
        throw cannotRender(owner.token.type, "children may be placed once; use text() for a copy");
      }
      owner.contentPlaced = true;
      this.addContentOf(owner.token, parent);
    } else if (isList(description)) {
      for (let index = description.length - 1; index >= 0; index--) {
        this.steps.push({ kind: "description", description: description[index], owner, parent });
      }
    } else {
      this.addElement(description, owner, parent);
    }
  }

  private addElement(element: ElementDescription, owner: Owner, parent: Parent<Output>): void {
    checkElement(element, owner.token.type);
    const name = element.name.toLowerCase();
    const cannotNest = parent.place.onlyText || (name === "a" && parent.place.inLink);
    const allowed = cannotNest
      ? { instead: element.children }
      : applyUrlPolicy(element, this.rules.allowUrl);
    if ("instead" in allowed) return this.addDescription(allowed.instead, owner, parent);

    const make = (children: Output[]): Output =>
      this.backend.element(element.name, allowed.attributes, children);
    const inside = this.open(make, placeInside(name, parent.place), parent);
    this.addDescription(element.children, owner, inside);
  }
}

/** Renders tokens through a backend, and gives the top-level pieces in order. */
export const buildOutput = <Output>(
  tokens: readonly TextToken[],
  rules: OutputRules,
  backend: Backend<Output>,
  place = { inLink: false },
): Output[] => new Walk(rules, backend).run(tokens, place.inLink);
