import type { FoundTag } from "@yume-dsl/rich-text";

/** As much as the rules need to know of a tag. */
export type TagExtent = Pick<FoundTag, "form" | "end">;

/** Tells which tag is at an offset. A `TagFinder` is one; a foreign parser gets a stand-in. */
export interface TagSource<Tag extends TagExtent = TagExtent> {
  /** A cheap test. `false` means that no tag starts here. */
  hasHeadAt(text: string, offset: number): boolean;
  /** Is called once for each inline source and each block container that passes that test. */
  lookupIn(text: string): (offset: number) => Tag | undefined;
}

/** Adds the user's gate to the cheap test. */
export function gated<Tag extends TagExtent>(
  tags: TagSource<Tag>,
  shouldAttempt: ((src: string, pos: number) => boolean) | undefined,
): TagSource<Tag> {
  if (!shouldAttempt) return tags;
  return {
    hasHeadAt: (text, offset) => shouldAttempt(text, offset) && tags.hasHeadAt(text, offset),
    lookupIn: (text) => tags.lookupIn(text),
  };
}
