import { escapableIn, type StructuralNode, type SyntaxConfig } from "@yume-dsl/rich-text";
import type { HighlightColors } from "../colors";
import { type CompoundDelimiter, type DelimiterPart, delimiterParts } from "../delimiter-parts";
import { pushWithEscapes } from "./escapes";
import { BATCH_LENGTH, type Batches, type HighlightToken, joinBatches, pushToken } from "./token";

const BOLD = "bold";

/** A list of nodes that is partly written. */
interface Level {
  nodes: readonly StructuralNode[];
  next: number;
  textColor: string | undefined;
  /** The tag whose arguments or body the nodes are. */
  owner: StructuralNode | undefined;
  isBody: boolean;
}

/** Writes trees as tokens. It holds what depends only on the colours and the syntax. */
export class TreePainter {
  private readonly delimiters: Record<CompoundDelimiter, HighlightToken[]>;
  private readonly rawSyntax: SyntaxConfig;

  constructor(
    private readonly colors: HighlightColors,
    private readonly syntax: SyntaxConfig,
  ) {
    const style = (parts: DelimiterPart[]): HighlightToken[] =>
      parts.map(({ role, text }) => ({
        content: text,
        color: colors[role],
        fontStyle: role === "bracket" ? undefined : BOLD,
      }));
    const parts = delimiterParts(syntax);
    this.delimiters = {
      endTag: style(parts.endTag),
      rawOpen: style(parts.rawOpen),
      rawClose: style(parts.rawClose),
      blockOpen: style(parts.blockOpen),
      blockClose: style(parts.blockClose),
    };
    this.rawSyntax = { ...syntax, escapableTokens: escapableIn("raw", syntax) };
  }

  paint(nodes: readonly StructuralNode[], textColor?: string): Batches {
    const { colors, syntax } = this;
    let tokens: HighlightToken[] = [];
    const batches = [tokens];
    const outer: Level[] = [];
    let level: Level | undefined = { nodes, next: 0, textColor, owner: undefined, isBody: false };

    while (level) {
      if (tokens.length >= BATCH_LENGTH) batches.push((tokens = []));
      if (level.next >= level.nodes.length) {
        if (!this.finish(tokens, level)) level = outer.pop();
        continue;
      }
      const node: StructuralNode = level.nodes[level.next++];
      if (node.type === "text") pushToken(tokens, node.value, level.textColor);
      else if (node.type === "escape") pushToken(tokens, node.raw, colors.escape);
      else if (node.type === "separator")
        pushToken(tokens, syntax.tagDivider, colors.separator, BOLD);
      else {
        const isShorthand = node.type === "inline" && node.implicitInlineShorthand;
        if (!isShorthand) pushToken(tokens, syntax.tagPrefix, colors.punct, BOLD);
        pushToken(tokens, node.tag, colors.tagName, BOLD);
        pushToken(tokens, syntax.tagOpen, colors.bracket);
        outer.push(level);
        const args: StructuralNode[] = node.type === "inline" ? node.children : node.args;
        level = { nodes: args, next: 0, textColor: colors.argText, owner: node, isBody: false };
      }
    }
    return batches;
  }

  /** Writes what follows a level's last node. Returns true if the level goes on as a block body. */
  private finish(tokens: HighlightToken[], level: Level): boolean {
    const { colors, delimiters } = this;
    const { owner } = level;
    if (owner?.type === "inline") {
      if (owner.implicitInlineShorthand) pushToken(tokens, this.syntax.tagClose, colors.bracket);
      else pushCopies(tokens, delimiters.endTag);
    } else if (owner?.type === "raw") {
      pushCopies(tokens, delimiters.rawOpen);
      pushWithEscapes(tokens, owner.content, colors.contentText, colors.escape, this.rawSyntax);
      pushCopies(tokens, delimiters.rawClose);
    } else if (level.isBody) {
      pushCopies(tokens, delimiters.blockClose);
    } else if (owner?.type === "block") {
      pushCopies(tokens, delimiters.blockOpen);
      level.nodes = owner.children;
      level.next = 0;
      level.textColor = colors.contentText;
      level.isBody = true;
      return true;
    }
    return false;
  }
}

/** Copies, because a caller may change one token of the result. */
function pushCopies(tokens: HighlightToken[], originals: HighlightToken[]): void {
  for (const { content, color, fontStyle } of originals)
    pushToken(tokens, content, color, fontStyle);
}

/**
 * Colours a tree from `parseStructural`, of any depth. `syntax` is the one it was parsed with, and
 * `textColor` is for text outside any tag.
 */
export const renderStructuralTree = (
  nodes: StructuralNode[],
  colors: HighlightColors,
  syntax: SyntaxConfig,
  textColor?: string,
): HighlightToken[] => joinBatches(new TreePainter(colors, syntax).paint(nodes, textColor));
