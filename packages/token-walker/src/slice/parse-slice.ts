import type { PositionTracker, SourceSpan, StructuralNode, TextToken } from "@yume-dsl/rich-text";
import type { ParserLike } from "../parser-like";
import { isFullTag, nodePathAtOffset } from "../query/offset";

/** If `span` is exactly a shorthand tag, the span of the nearest full tag around it. */
function spanAroundShorthand(
  tree: readonly StructuralNode[],
  span: SourceSpan,
): SourceSpan | undefined {
  // The span starts in the tag's head, where none of its children can be.
  const path = nodePathAtOffset(tree, span.start.offset);
  const node = path.pop();
  const isShorthand =
    node?.type === "inline" &&
    node.implicitInlineShorthand &&
    node.position?.start.offset === span.start.offset &&
    node.position.end.offset === span.end.offset;
  return isShorthand ? path.findLast(isFullTag)?.position : undefined;
}

/**
 * Parses one span of a document into tokens whose offsets refer to the whole document. If you pass
 * a `tracker` for the document, lines and columns refer to the whole document too.
 *
 * A shorthand tag is only plain text when it is parsed alone, so for its span the function returns
 * the tokens of the enclosing full tag. To have that tag looked up, pass the document's nodes, with
 * positions, as `fullTree`. Without `fullTree`, the function runs a structural parse of the whole
 * document whenever a span parses as plain text.
 */
export function parseSlice(
  fullText: string,
  span: SourceSpan,
  parser: ParserLike,
  tracker?: PositionTracker,
  fullTree?: readonly StructuralNode[],
): TextToken[] {
  const parse = ({ start, end }: SourceSpan): TextToken[] =>
    parser.parse(fullText.slice(start.offset, end.offset), {
      trackPositions: true,
      baseOffset: start.offset,
      tracker,
    });
  if (fullTree?.[0]?.position) return parse(spanAroundShorthand(fullTree, span) ?? span);

  const tokens = parse(span);
  if (tokens.length !== 1 || tokens[0].type !== "text" || !parser.structural) return tokens;
  const wider = spanAroundShorthand(parser.structural(fullText, { trackPositions: true }), span);
  return wider ? parse(wider) : tokens;
}
