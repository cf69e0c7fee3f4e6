import type { SourceSpan } from "./position";

/**
 * A node of the tree that `parseStructural` returns. The tree is lossless: `printStructural` turns
 * it back into the exact source.
 */
export type StructuralNode =
  | { type: "text"; value: string; position?: SourceSpan }
  | { type: "escape"; raw: string; position?: SourceSpan }
  | { type: "separator"; position?: SourceSpan }
  | {
      type: "inline";
      tag: string;
      children: StructuralNode[];
      /** Is `true` if the tag was written without its prefix, inside another tag's arguments. */
      implicitInlineShorthand?: boolean;
      position?: SourceSpan;
    }
  | { type: "raw"; tag: string; args: StructuralNode[]; content: string; position?: SourceSpan }
  | {
      type: "block";
      tag: string;
      args: StructuralNode[];
      children: StructuralNode[];
      position?: SourceSpan;
    };
