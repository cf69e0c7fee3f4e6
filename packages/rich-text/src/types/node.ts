import type { SourceSpan } from "./position";

/** A piece of the source as it was written. The tree is lossless: see `printStructural`. */
export type StructuralNode =
  | { type: "text"; value: string; position?: SourceSpan }
  | { type: "escape"; raw: string; position?: SourceSpan }
  | { type: "separator"; position?: SourceSpan }
  | {
      type: "inline";
      tag: string;
      children: StructuralNode[];
      /** True if the tag was written without its prefix, inside another tag's arguments. */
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
