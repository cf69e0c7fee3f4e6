type Branch = string | { type: string; children?: Iterable<Branch> };

/** The tags among some inlines and their descendants that are in no other. An image holds none. */
export function outermostTags<Tag>(nodes: Iterable<Branch>, tags: Tag[] = []): Tag[] {
  for (const node of nodes) {
    if (typeof node === "string") continue;
    if (node.type === "yumeTag") tags.push(node as Tag);
    else if (node.children && !("alt" in node)) outermostTags(node.children, tags);
  }
  return tags;
}
