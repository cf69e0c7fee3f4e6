// The tree inside. It has mdast's names and fields, so that one mapping turns either into elements,
// but it is leaner: text is a string, positions are offsets, and a container's children are made
// only as they are walked. It records what was written, and no dialect's HTML.

import type { TagForm } from "@yume-dsl/rich-text";
import type { AlignType, ReferenceType } from "mdast";
import type { Excerpt } from "../source/excerpt";
import type { AlertKind, YumeArgumentData } from "./mdast";

/** Includes its start and not its end. */
export interface Range {
  start: number;
  end: number;
}

/** Inline nodes with the range that they fill. Their offsets are into the text that they were read from. */
export interface Inlines {
  children: Inline[];
  contentStart: number;
  contentEnd: number;
}

/** The same, with that text. */
export interface Content extends Inlines {
  content: Excerpt;
}

/** What a link or image leads to, with escapes and character references undone. */
export interface Target {
  url: string;
  title: string | null;
}

export interface Label {
  identifier: string;
  label: string;
}

type Reference = Label & { referenceType: ReferenceType };

/** `isBare` marks an address without brackets. */
export type Link = Range & Inlines & Target & { type: "link"; isBare: boolean };

/** An unescaped divider that ends an argument. */
export type Divider = Range & { type: "divider"; value: string };

/** `@[name:args]`, within a line or with indented lines under it. The name has a plugin. */
export interface Marker extends Range {
  type: "marker";
  name: string;
  args: string;
  /** The lines under it, as written. */
  lines: string | undefined;
  content?: Excerpt;
  children: Inline[];
}

/** All the arguments of a tag, with a divider between each two. */
export interface Arguments {
  /** Without the escapes of the tag language. */
  content: Excerpt;
  /** The text of the paragraph, cell or opener, which is the parent of `content`. */
  written: Excerpt;
  writtenStart: number;
  writtenEnd: number;
  inlines: Inline[];
}

export interface Argument extends Range, Content {
  type: "yumeArgument";
  value: string;
  data: YumeArgumentData | undefined;
  /** With its escapes, but not the white space beside a divider. */
  written: string;
}

export interface Body extends Range {
  type: "yumeBody";
  value: string | undefined;
  children: Iterable<Block>;
  isEmpty: boolean;
  /** The body as written. For a block it may take time in proportion to that. */
  readSource(): string;
}

/** Its arguments and body have offsets into the document, wherever the tag stands. */
export interface Tag extends Range {
  type: "yumeTag";
  name: string;
  form: TagForm;
  children: (Argument | Body)[];
  arguments: Arguments;
}

export type InlineNode =
  | (Range &
      (
        | { type: "break"; isSoft: boolean }
        | { type: "inlineCode" | "inlineMath" | "html"; value: string }
        | (Inlines & { type: "emphasis" | "strong" | "delete" })
        | (Inlines & Reference & { type: "linkReference" })
        | (Inlines & Target & { type: "image"; alt: string })
        | (Inlines & Reference & { type: "imageReference"; alt: string })
        | (Label & { type: "footnoteReference" })
        | (Inlines & { type: "ruby"; reading: string })
      ))
  | Link
  | Divider
  | Marker
  | Tag;

/** A string is plain text, with its escapes and character references undone. */
export type Inline = string | InlineNode;

export type Cell = Range & Content & { type: "tableCell" };

export type Footnote = Range & Label & { type: "footnoteDefinition"; children: Iterable<Block> };

export type Block =
  | (Range &
      (
        | (Content & { type: "paragraph" })
        | (Content & { type: "heading"; depth: number })
        | { type: "thematicBreak" }
        | {
            type: "code";
            lang: string | null;
            meta: string | null;
            value: string;
            data: { isBlankLine: true } | undefined;
          }
        | { type: "html" | "math" | "yaml" | "toml"; value: string }
        | (Label & Target & { type: "definition" })
        | {
            type: "blockquote";
            alert: AlertKind | undefined;
            title: string | null;
            children: Iterable<Block>;
          }
        | { type: "listItem"; spread: boolean; checked: boolean | null; children: Iterable<Block> }
        | { type: "table"; align: AlignType[]; children: Iterable<Block> }
        | { type: "tableRow"; children: Cell[]; data: { staysShort: true } | undefined }
        /** `start` is an offset here, so the first number has another name than in mdast. */
        | {
            type: "list";
            ordered: boolean;
            number: number | null;
            spread: boolean;
            isLoose: boolean;
            children: Iterable<Block>;
          }
      ))
  | Footnote
  | Cell
  | Marker
  | Tag;
