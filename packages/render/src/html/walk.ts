// The one walk from tokens to elements. Every safety rule is applied here, so a writer only has to
// make text and elements. The walk keeps its own stack, because a document sets the depth.
import type { CodeInfo } from "@yume-dsl/markdown-next";
import type { TextToken } from "@yume-dsl/rich-text";
import { applyUrlPolicy, type UrlPolicy, type Writer } from "@yume-dsl/rich-text/elements";
import type { TagUse } from "../tags/definition";
import {
  isChildren,
  isList,
  isPresent,
  Slot,
  type Description,
  type ElementDescription,
} from "../tags/element";
import { describeAsText, isLoading, roleOf } from "../tags/roles";
import { type Scope, slotNamesOf } from "../tags/scope";
import { isCodeTag, languageOf, type Wrapper, wrapperOf } from "../tags/standard-tags";
import { type TagNode, UNDEFINED_TAG } from "../tags/tag-node";
import { TokenNode, type TagRules } from "../tags/token-node";
import { cannotRender, checkElement } from "./element-rules";
import { placeInside, placeOfChildren, TOP_LEVEL, type Place } from "./place";

/** Shows some tags with components of its own. */
export interface Replacer {
  replaces(name: string): boolean;
  /** Opens, on the writer, what stands for a tag. Gives the name to close it with. */
  open(node: TagNode, use: TagUse): string;
}

/** The element that holds a slot, among the first children of what replaces a tag. */
export const SLOT_ELEMENT = "#slot";

/** Whoever asks for the walk. */
export interface Host {
  writer: Writer;
  scope: Scope;
  /** Whether the tokens stand in a link of the host's. */
  inLink?: boolean;
  /** Writes the content of a token in the host's own way, and tells whether it has. */
  writeContent?(token: TextToken, place: Place): boolean;
  replacer?: Replacer;
}

/** The node of a tag whose content is not tokens. */
export interface ForeignNode extends TagNode {
  /** Whether only its plain text is wanted, and it is written again next. */
  readonly isRehearsal: boolean;
  /** Writes its content or a slot, unless it gives that as plain text. */
  write(place: Place, slot?: string): string | undefined;
}

type Node = TokenNode | ForeignNode;

/**
 * Returns the HTML of a whole code block, or `undefined` to render the block as usual. `lang` may
 * be empty.
 */
export type Highlight = (code: string, lang: string, info: CodeInfo) => string | undefined;

/** What the walk needs from the options. */
export interface OutputRules extends TagRules {
  allowUrl: UrlPolicy;
  highlight?: Highlight;
}

/** The tag that a description belongs to. */
interface Owner {
  node: Node;
  contentPlaced: boolean;
  slotsPlaced: string[] | undefined;
}

/** A list that is partly written. The chain of them stands in for the call stack. */
class Level {
  next = 0;

  /**
   * @param owner Is there if the items are parts of its description, and missing if they are tokens or steps.
   * @param end The element to close after the last item.
   */
  constructor(
    readonly outer: Level | undefined,
    readonly items: readonly TextToken[] | readonly Description[] | readonly (() => void)[],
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
    this.leavesTextAlone = !rules.tags.has("text") && !host.replacer && !host.writeContent;
  }

  run(tokens: readonly TextToken[]): void {
    this.addContent(tokens, this.outermost, undefined);
    this.finish();
  }

  runNode(node: ForeignNode): void {
    this.addTag(node, this.outermost);
    this.finish();
  }

  private get outermost(): Place {
    return this.host.inLink ? placeInside("a", TOP_LEVEL) : TOP_LEVEL;
  }

  private finish(): void {
    for (let level; (level = this.level);) {
      if (level.next >= level.items.length) {
        this.level = level.outer;
        if (level.end !== undefined) this.writer.close(level.end);
      } else if (level.owner) {
        this.addDescription(level.items[level.next++] as Description, level.owner, level.place);
      } else {
        const token = level.items[level.next++] as TextToken | (() => void);
        if (typeof token === "function") token();
        else if (this.isPlainText(token)) writeText(token.value, level.place, this.writer);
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

  private addValueOf(token: TextToken, place: Place, end?: string): void {
    this.addContent(this.host.writeContent?.(token, place) ? NOTHING : token.value, place, end);
  }

  private addContentOf(node: Node, place: Place, end?: string): void {
    const { content } = node.tag;
    if (content === "none") this.addContent("", place, end);
    else if (content === "text") this.addContent(node.text(), place, end);
    else if (node instanceof TokenNode) this.addValueOf(node.token, place, end);
    else this.addContent(node.write(place) ?? "", place, end);
  }

  private addSlotOf(node: Node, param: string, place: Place, end?: string): void {
    const content = node instanceof TokenNode ? node.slot(param) : node.write(place, param);
    this.addContent(content ?? "", place, end);
  }

  private addToken(token: TextToken, place: Place): void {
    if (typeof token?.value !== "string" && !Array.isArray(token?.value)) {
      throw new TypeError("Cannot render a token whose value is neither text nor a list of tokens");
    }
    const tag = this.rules.tags.get(token.type);
    if (this.isReplaced(token.type, place))
      return this.addTag(new TokenNode(token, tag ?? UNDEFINED_TAG, this.rules), place);
    const wrapper = tag && !place.onlyText ? wrapperOf(tag) : undefined;
    if (tag && !wrapper) return this.addTag(new TokenNode(token, tag, this.rules), place);
    if (wrapper) openWrapper(wrapper, this.writer);
    this.addValueOf(token, place, wrapper?.name);
  }

  private isReplaced(name: string, place: Place): boolean {
    return !place.onlyText && this.host.replacer?.replaces(name) === true;
  }

  private addTag(node: Node, place: Place): void {
    const { name, tag } = node;
    if (node.isRefused) return this.addContentOf(node, place);
    // Until its content begins, the last param may be half a URL.
    if (isArriving(node) && node.isEmpty && tag.params?.length) return;
    if (isLoading(tag) && !node.loaded) {
      if (roleOf(tag))
        return this.addTagAs(describeAsText(node, this.rules.context.syntax), node, place);
      throw cannotRender(
        name,
        "it has a load function, so use renderDocument from @yume-dsl/render/document",
      );
    }
    const isReplaced = this.isReplaced(name, place);
    let use: TagUse;
    let description: Description;
    try {
      use = this.host.scope.useOf(node, isReplaced);
      // A definition with `content` is never asked only to see where it puts that.
      if (!isReplaced || !tag.content) description = this.describe(node, use);
    } catch (error) {
      // Half a body may make `render` throw. The tag is then held back, as in a stream of tokens.
      if (node.isPending && !(node instanceof TokenNode)) return;
      if (!this.host.scope.isListingHeadings) throw error;
      // If it still throws once it knows the headings, so does the rendering.
      return this.addContentOf(node, place);
    }
    // What replaces a link is taken to be a link, and what replaces code to be code.
    if (isReplaced) this.addReplaced(node, use, placeOfChildren(description, place) ?? place);
    else if (!(node.form === "raw" && isCodeTag(tag) && this.addHighlighted(use, node.isPending)))
      this.addTagAs(description, node, place);
  }

  private addTagAs(description: Description, node: Node, place: Place): void {
    this.addDescription(description, { node, contentPlaced: false, slotsPlaced: undefined }, place);
  }

  /** A heading is written twice, first for its id, and `render` is called once for both. */
  private describe(node: Node, use: TagUse): Description {
    if (node instanceof TokenNode) return node.tag.render(use);
    const { scope } = this.host;
    const { identity } = node;
    const description = scope.rehearsed?.has(identity)
      ? scope.rehearsed.get(identity)
      : node.tag.render(use);
    if (node.isRehearsal) (scope.rehearsed ??= new Map()).set(identity, description);
    else scope.rehearsed?.delete(identity);
    return description;
  }

  private addReplaced(node: Node, use: TagUse, place: Place): void {
    const end = this.host.replacer!.open(node, use);
    const steps = slotNamesOf(node.tag).map((name) => () => {
      this.writer.open(SLOT_ELEMENT, { name });
      this.addSlotOf(node, name, place, SLOT_ELEMENT);
    });
    if (steps.length === 0) return this.addContentOf(node, place, end);
    this.level = new Level(
      this.level,
      [...steps, () => this.addContentOf(node, place)],
      undefined,
      place,
      end,
    );
  }

  private addHighlighted({ text, params: { lang, title } }: TagUse, pending: boolean): boolean {
    const { writer } = this;
    const language = languageOf(lang);
    const info = { meta: lang.slice(language.length).trim(), title: title || undefined, pending };
    const html = writer.html && this.rules.highlight?.(text(), language, info);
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
    } else if (description instanceof Slot) {
      this.addSlotOf(takeSlot(owner, description.param), description.param, place);
    } else if (isList(description)) {
      this.level = new Level(this.level, description, owner, place, undefined);
    } else {
      this.addElement(description, owner, place);
    }
  }

  private addElement(element: ElementDescription, owner: Owner, place: Place): void {
    const { name, isVoid } = checkElement(element, owner.node.name);
    const { children } = element;
    const cannotNest = place.onlyText || (name === "a" && place.inLink);
    const policy = mayEndInUrl(owner.node) ? () => false : this.rules.allowUrl;
    const allowed = cannotNest ? "" : applyUrlPolicy(name, element.attributes, policy);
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

/** Whether a stream of tokens may add to the arguments. A Markdown stream holds half a param back itself. */
const isArriving = (node: Node): boolean =>
  node instanceof TokenNode && node.isPending && node.form === "inline";

/** An attribute, or a param that follows the content, is not complete until the tag is closed. */
const mayEndInUrl = (node: Node): boolean =>
  isArriving(node) && (node.tag.inlineContent === "first" || node.tag.attributes !== undefined);

/** Two copies at each level would let a short document double its output with every tag. */
function takeContent(owner: Owner): Node {
  if (owner.contentPlaced) {
    throw cannotRender(owner.node.name, "children may be placed only once; use text() for a copy");
  }
  owner.contentPlaced = true;
  return owner.node;
}

function takeSlot(owner: Owner, param: string): Node {
  if ((owner.slotsPlaced ??= []).includes(param)) {
    throw cannotRender(
      owner.node.name,
      `slots.${param} may be placed only once; use params.${param} for a copy`,
    );
  }
  owner.slotsPlaced.push(param);
  return owner.node;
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
