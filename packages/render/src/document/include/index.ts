import type { MarkdownTreeNode, Position, Problem, Root, YumeTag } from "@yume-dsl/markdown-next";
import { MAX_TREE_DEPTH, treeOf, visit } from "@yume-dsl/markdown-next/internal";
import type { Rendering } from "../../markdown/renderer";
import type { TagLoad } from "../../tags/definition";
import { roleOf } from "../../tags/roles";
import type { Scope } from "../../tags/scope";
import type { Steps } from "../maybe-async";
import { pathOf, urlFrom } from "../paths";
import { type Inclusion, MOST_ADDED, problemAt, problemOfTag, type Reason } from "../problems";
import { rewriteRelativeUrls } from "../relative-urls";
import { boundNodeOf, listUses, type Use } from "../uses";
import { type IncludedFile, type Plan, Planner, type Reading, refusal, TOO_LARGE } from "./plan";
import { splice } from "./splice";

type Node = MarkdownTreeNode;

/** How a host that has a parser or a tree of its own takes part. */
export interface IncludeHost {
  parse?: Reading["parse"];
  /** Gives the nodes that stand for an include, given those of its file. */
  enclose?(tag: YumeTag, nodes: Node[]): Node[];
}

const FRONT_MATTER = ["yaml", "toml"];
const DECLARATIONS = ["definition", "footnoteDefinition"];

/** Links and footnotes have a set of labels each. */
const keyOf = (type: string, identifier: string): string =>
  type.startsWith("footnote") ? `^${identifier}` : ` ${identifier}`;

class Includes {
  /** By message and place, since a file may be included many times. */
  readonly problems = new Map<string, Problem>();
  private readonly labels = new Set<string>();
  private readonly parse: Reading["parse"];
  private count = 0;

  constructor(
    private readonly rendering: Rendering,
    private readonly scope: Scope,
    private readonly options: Pick<TagLoad, "file" | "readFile">,
    private readonly host: IncludeHost,
  ) {
    this.parse = host.parse ?? ((source) => treeOf(source, rendering.settings));
  }

  *expand(root: Root): Steps<void> {
    const uses = this.usesIn(root);
    if (uses.length === 0) return;
    const requestsIn = (tree: Root): string[] =>
      this.usesIn(tree).map((use) => this.requestOf(use));
    const planner = new Planner({ ...this.options, parse: this.parse, requestsIn });
    const plans: Plan["inner"] = [];
    let room = MOST_ADDED;
    for (const use of uses) {
      const request = this.requestOf(use);
      const plan = yield* planner.plan(request);
      const size = "size" in plan ? plan.size : 0;
      plans.push(size > room ? refusal(request, TOO_LARGE, "BUDGET_LIMIT") : plan);
      if (size <= room) room -= size;
    }
    this.takeLabels(root);
    this.fill(root, uses, plans, 1);
  }

  private usesIn(tree: Root): Use[] {
    const uses = listUses(tree, this.rendering, this.scope, (tag) => roleOf(tag) === "include");
    return uses.filter(({ isInParam }) => !isInParam);
  }

  private requestOf({ node }: Use): string {
    return boundNodeOf(node, this.rendering, this.scope).params.path;
  }

  private report(problem: Problem): undefined {
    this.problems.set(`${problem.position.start.offset} ${problem.message}`, problem);
    return undefined;
  }

  /** @param top How many nodes will lie above the blocks of the tree. */
  private fill(tree: Root, uses: Use[], plans: Plan["inner"], top: number): void {
    const open = new Map(uses.map((use, index) => [use.node, index]));
    splice(tree, top, (tag, depth, hasOwnLine) => {
      const index = open.get(tag);
      if (index === undefined) return undefined;
      open.delete(tag);
      const plan = plans[index];
      const refuse = (reason: string, code?: Reason["code"]): undefined =>
        this.report(problemOfTag(refusal(this.requestOf(uses[index]), reason, code), tag));
      if ("code" in plan) return this.report(problemOfTag(plan, tag));
      if (depth + plan.file.height > MAX_TREE_DEPTH)
        return refuse("its markup would nest too deeply here", "DEPTH_LIMIT");
      const blocks = this.blocksOf(plan, tag, depth);
      const [first] = blocks;
      const inlines =
        first?.type === "paragraph" && blocks.length === 1 ? first.children : undefined;
      const nodes = hasOwnLine || !first ? blocks : inlines;
      if (!nodes) return refuse("the file is not one paragraph, so put the tag on its own line");
      return this.host.enclose?.(tag, nodes) ?? nodes;
    });
  }

  private treeOf(file: IncludedFile): Root {
    const tree = file.tree ?? this.parse(file.source, pathOf(file.name, this.options.file));
    file.tree = undefined;
    return tree;
  }

  private blocksOf({ file, inner }: Plan, tag: YumeTag, depth: number): Node[] {
    const tree = this.treeOf(file);
    const by = tag.data?.included?.by ?? (tag.position as Position);
    const included: Inclusion = { file: file.name, number: ++this.count, by };
    for (const problem of tree.data?.problems ?? [])
      this.report(problemAt(problem, problem.position, included));
    visit<Node>(tree, (node) => {
      if (node.type === "yumeTag") node.data = { ...node.data, included };
    });
    if (file.name.includes("/"))
      rewriteRelativeUrls(tree, this.rendering, (url) => urlFrom(file.name, url));
    this.takeLabels(tree);
    tree.children = tree.children.filter(({ type }) => !FRONT_MATTER.includes(type));
    if (inner.length > 0) this.fill(tree, this.usesIn(tree), inner, depth);
    return tree.children;
  }

  /** Each file has its own `[^1]`, so a label that another has taken gets a number. */
  private takeLabels(tree: Root): void {
    const { labels } = this;
    const renamed = new Map<string, string>();
    visit<Node>(tree, (node) => {
      if (!DECLARATIONS.includes(node.type) || !("identifier" in node)) return;
      const key = keyOf(node.type, node.identifier);
      if (renamed.has(key)) return;
      let { identifier } = node;
      while (labels.has(keyOf(node.type, identifier))) identifier += `_${this.count}`;
      labels.add(keyOf(node.type, identifier));
      renamed.set(key, identifier);
    });
    visit<Node>(tree, (node) => {
      if ("identifier" in node)
        node.identifier = renamed.get(keyOf(node.type, node.identifier)) ?? node.identifier;
    });
  }
}

/** Puts the content of each included file in the place of its tag, and gives the problems. */
export function* includeFiles(
  root: Root,
  ...given: ConstructorParameters<typeof Includes>
): Steps<Problem[]> {
  const includes = new Includes(...given);
  yield* includes.expand(root);
  return [...includes.problems.values()];
}
