import type { Problem, Root, YumeTag } from "@yume-dsl/markdown-next";
import type { Rendering } from "../markdown/renderer";
import type { TagDefinition, TagLoad } from "../tags/definition";
import { isLoading, roleOf } from "../tags/roles";
import type { Scope } from "../tags/scope";
import { isThenable, type Steps } from "./maybe-async";
import { pathOf } from "./paths";
import { messageOf, problemOfTag } from "./problems";
import { boundNodeOf, listUses } from "./uses";
import { valuesFrom } from "./values";

const MOST_AT_ONCE = 8;

/** What is the same for every tag of a document. */
type Shared = Pick<TagLoad, "frontMatter" | "file" | "readFile">;

function failureOf({ name, position, data }: YumeTag, cause: unknown): Error {
  const file = data?.included ? ` of ${data.included.file}` : "";
  const place = position ? ` on line ${position.start.line}${file}` : "";
  return new Error(`Cannot load the tag ${JSON.stringify(name)}${place}: ${messageOf(cause)}`, {
    cause,
  });
}

/** An include that is still in the tree has been refused. */
const isWanted = (tag: TagDefinition): boolean => isLoading(tag) && roleOf(tag) !== "include";

/** Calls each `load`, and puts what it gives on the node. After a failure no other is begun. */
export function* loadTags(
  root: Root,
  rendering: Rendering,
  scope: Scope,
  shared: Shared,
  variables: TagLoad["frontMatter"] = {},
): Steps<Problem[]> {
  const problems: Problem[] = [];
  const valueOf = valuesFrom([shared.frontMatter, variables]);
  let running = 0;
  let failure: Error | undefined;
  let wake = (): void => {};

  function* waitUntil(most: number): Steps<void> {
    while (running > most && !failure) yield new Promise<void>((resolve) => (wake = resolve));
    if (failure) throw failure;
  }

  function start(node: YumeTag): void {
    const use = boundNodeOf(node, rendering, scope);
    const { params, attributes, tag } = use;
    const keep = (data: unknown): void => void (node.data = { ...node.data, loaded: { data } });
    const role = roleOf(tag);
    if (role) {
      const value = valueOf(role, params.name);
      return "code" in value ? void problems.push(problemOfTag(value, node)) : keep(value.data);
    }
    const included = node.data?.included;
    const result = tag.load!({
      ...shared,
      ...(included && { file: pathOf(included.file, shared.file) }),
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

  for (const { node, waitsForParams } of listUses(root, rendering, scope, isWanted)) {
    yield* waitUntil(waitsForParams ? 0 : MOST_AT_ONCE - 1);
    try {
      start(node);
    } catch (cause) {
      throw failureOf(node, cause);
    }
  }
  yield* waitUntil(0);
  return problems;
}
