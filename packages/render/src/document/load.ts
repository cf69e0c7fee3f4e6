import type { MarkdownTreeNode, Root, YumeTag } from "@yume-dsl/markdown-next";
import { allChildrenOf, writtenTagOf } from "@yume-dsl/markdown-next/internal";
import { showsContentAsWritten } from "../html/as-written";
import type { Rendering } from "../markdown/renderer";
import { WrittenNode } from "../markdown/written-tags";
import { isSlotName } from "../tags/define-tag";
import type { TagDefinition, TagLoad } from "../tags/definition";
import type { Scope } from "../tags/scope";
import { isThenable, type Steps } from "./maybe-async";

const MOST_AT_ONCE = 8;

/** A use of a tag that has `load`. */
interface Task {
  node: YumeTag;
  /** Whether a param of it holds such a use, which must be loaded before that param is known. */
  waitsForParams: boolean;
}

function isShownAsWritten(tag: TagDefinition, { form }: YumeTag): boolean {
  try {
    return showsContentAsWritten(tag, form);
  } catch {
    // A definition may refuse params that no author wrote.
    return false;
  }
}

/** Lists the uses in document order, but for those in a param, which come before their tag. */
function listTasks(
  parent: MarkdownTreeNode,
  rendering: Rendering,
  scope: Scope,
  tasks: Task[],
): Task[] {
  const { rules, settings } = rendering;
  const tag = parent.type === "yumeTag" ? rules.tags.get(parent.name) : undefined;
  if (!tag) {
    for (const child of allChildrenOf(parent)) listTasks(child, rendering, scope, tasks);
    return tasks;
  }
  const node = parent as YumeTag;
  const written = writtenTagOf(node, settings);
  const { binding, content, isRefused } = new WrittenNode(node.name, written, rules, { scope });
  const nodeOfPart = (part: (typeof content)[number]): MarkdownTreeNode =>
    node.children.at(written.arguments.indexOf(part))!;
  const before = tasks.length;
  binding.params.forEach((parts, index) => {
    if (node.form !== "inline" && !isSlotName(tag, tag.params![index])) return;
    for (const part of parts) listTasks(nodeOfPart(part), rendering, scope, tasks);
  });
  if (tag.load && !isRefused) tasks.push({ node, waitsForParams: tasks.length > before });
  const own = tasks.length;
  for (const part of content) listTasks(nodeOfPart(part), rendering, scope, tasks);
  if (tasks.length > own && (tag.content === "none" || isShownAsWritten(tag, node)))
    tasks.length = own;
  return tasks;
}

function failureOf({ name, position }: YumeTag, cause: unknown): Error {
  const place = position ? ` on line ${position.start.line}` : "";
  const reason = cause instanceof Error ? cause.message : String(cause);
  return new Error(`Cannot load the tag ${JSON.stringify(name)}${place}: ${reason}`, { cause });
}

/** Calls each `load`, and puts what it gives on the node. After a failure no other is begun. */
export function* loadTags(
  root: Root,
  rendering: Rendering,
  scope: Scope,
  shared: Pick<TagLoad, "frontMatter" | "file" | "readFile">,
): Steps<void> {
  const { rules, settings } = rendering;
  if (![...rules.tags.values()].some(({ load }) => load)) return;
  let running = 0;
  let failure: Error | undefined;
  let wake = (): void => {};

  function* waitUntil(most: number): Steps<void> {
    while (running > most && !failure) yield new Promise<void>((resolve) => (wake = resolve));
    if (failure) throw failure;
  }

  function start(node: YumeTag): void {
    const use = new WrittenNode(node.name, writtenTagOf(node, settings), rules, { scope });
    const { params, attributes, tag } = use;
    const keep = (data: unknown): void => void (node.data = { ...node.data, loaded: { data } });
    const result = tag.load!({
      ...shared,
      params,
      attributes,
      text: () => use.text(),
      context: scope.context,
    });
    if (!isThenable(result)) return keep(result);
    running++;
    void Promise.resolve(result)
      .then(keep, (cause: unknown) => (failure ??= failureOf(node, cause)))
      .then(() => {
        running--;
        wake();
      });
  }

  for (const { node, waitsForParams } of listTasks(root, rendering, scope, [])) {
    yield* waitUntil(waitsForParams ? 0 : MOST_AT_ONCE - 1);
    try {
      start(node);
    } catch (cause) {
      throw failureOf(node, cause);
    }
  }
  yield* waitUntil(0);
}
