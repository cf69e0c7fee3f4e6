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
 * Parses one span of a document into tokens, with offsets that refer to the whole document. Lines
 * and columns do too if you pass a `tracker` of it.
 *
 * A shorthand tag is only text when it is cut out, so its span gives the tokens of the full tag
 * around it. Pass `fullTree`, the document's nodes with positions, to have that looked up. Without
 * it, a span that comes out as plain text costs a structural parse of the whole document.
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
