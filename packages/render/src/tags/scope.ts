// What the tags of one document share, and how a tag's node becomes what its `render` is told.

import { isSlotName } from "@yume-dsl/rich-text/internal";
import { hasSlots } from "./define-tag";
import type { DocumentInfo, TagDefinition, TagItem, TagUse } from "./definition";
import { CHILDREN, type Description, Slot } from "./element";
import { isLoading } from "./roles";
import { isStandardTag } from "./standard-tags";
import type { TagNode } from "./tag-node";

/** The options that affect every tag. */
export interface TagOptions {
  /** Any value of your own. Each tag's `render` function receives it unchanged. Default: none. */
  context?: unknown;
  /** The prefix of the `uid` of each tag. Default: `"user-content-"`. */
  idPrefix?: string;
}

/**
 * The options for one call of a renderer. A number is ignored, so that `texts.map(render)` works.
 */
export type CallOptions = Pick<TagOptions, "context"> | number;

/** Where a tag stands among the `items` of another. */
export interface Membership {
  parent: TagItem;
  index: number;
  uid: string;
}

export const contextOf = (call: CallOptions | undefined, standing: unknown): unknown =>
  typeof call === "object" && call !== null && "context" in call ? call.context : standing;

const NO_ITEMS: readonly TagItem[] = Object.freeze([]);
const NO_SLOTS = Object.freeze({});

export const slotNamesOf = (tag: TagDefinition): string[] =>
  tag.params?.filter((name) => isSlotName(tag, name)) ?? [];

const slotsOf = (tag: TagDefinition): TagUse["slots"] =>
  hasSlots(tag)
    ? Object.fromEntries(slotNamesOf(tag).map((name) => [name, new Slot(name)]))
    : NO_SLOTS;

const itemOf = ({ name, params, attributes }: TagNode, uid: string): TagItem => ({
  name,
  params,
  attributes,
  uid,
});

/** As much as a standard tag reads. Most uses are of those, and no code of a user's sees one. */
class StandardUse implements Partial<TagUse> {
  constructor(private readonly node: TagNode) {}

  get params(): TagUse["params"] {
    return this.node.params;
  }

  get children(): TagUse["children"] {
    return CHILDREN;
  }

  get form(): TagUse["form"] {
    return this.node.form;
  }

  get empty(): boolean {
    return this.node.isEmpty;
  }

  get text(): TagUse["text"] {
    return () => this.node.text();
  }

  get token(): TagUse["token"] {
    return this.node.token;
  }
}

export class Scope {
  /** How many tags without a position have been given a `uid`. */
  count = 0;
  /** What `render` gave for the plain text of a heading, until that heading is written. */
  rehearsed: Map<object, Description> | undefined = undefined;
  /** Whether the document is rendered only to list its headings, which tags may then miss. */
  isListingHeadings = false;
  private memberships: WeakMap<object, Membership> | undefined = undefined;

  constructor(
    readonly context?: unknown,
    readonly idPrefix = "user-content-",
    readonly document?: DocumentInfo,
  ) {}

  /** For tags that give only their plain text, which must not change the `uid` of any other. */
  apart(): Scope {
    return new Scope(this.context, this.idPrefix, this.document);
  }

  membershipOf(identity: object): Membership | undefined {
    return this.memberships?.get(identity);
  }

  /** @param isShared Whether code other than the tag's `render` will see it. */
  useOf(node: TagNode, isShared: boolean): TagUse {
    const { tag } = node;
    if (!isShared && isStandardTag(tag)) return new StandardUse(node) as unknown as TagUse;
    const membership = this.membershipOf(node.identity);
    const uid = membership?.uid ?? this.uidAt(node) ?? `${this.idPrefix}tag-n${++this.count}`;
    const hasContent = tag.content !== "none";
    const use = {
      params: node.params,
      attributes: node.attributes,
      children: CHILDREN,
      slots: slotsOf(tag),
      form: node.form,
      empty: !hasContent || node.isEmpty,
      text: () => (hasContent ? node.text() : ""),
      items:
        tag.childTags && (tag.content ?? "markdown") === "markdown"
          ? this.itemsOf(node, uid)
          : NO_ITEMS,
      parent: membership?.parent,
      index: membership?.index,
      uid,
      context: this.context,
      data: isLoading(tag) ? node.loaded?.data : undefined,
      document: this.document,
    };
    return node.withToken(use);
  }

  private uidAt({ key }: TagNode): string | undefined {
    return key && `${this.idPrefix}tag-${key}`;
  }

  private itemsOf(node: TagNode, parentUid: string): TagItem[] {
    const parent = itemOf(node, parentUid);
    const children = node.directTags(node.tag.childTags!).filter(({ isRefused }) => !isRefused);
    return children.map((child, index) => {
      const uid = this.uidAt(child) ?? `${parentUid}-${index + 1}`;
      (this.memberships ??= new WeakMap()).set(child.identity, { parent, index, uid });
      return itemOf(child, uid);
    });
  }
}
