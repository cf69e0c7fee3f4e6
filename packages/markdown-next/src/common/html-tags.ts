import P from "parsimmon";
import { byFirstCharacter, sticky } from "../parsimmon";

/** A name and a value as written, without quotes. An attribute with no value has `""`. */
export type HtmlAttribute = [name: string, value: string];

export interface HtmlOpenTag {
  /** As written, in either case. */
  name: string;
  attributes: HtmlAttribute[];
  selfClosing: boolean;
}

const withoutQuotes = (quoted: string): string => quoted.slice(1, -1);

const attributeName = sticky(/[ \t\n]+[A-Za-z_:][\w.:-]*/).map((spaced) => spaced.trimStart());

const attributeValue = P.alt(
  byFirstCharacter([[`"'`, sticky(/"[^"]*"|'[^']*'/).map(withoutQuotes)]]),
  sticky(/[^ \t\n"'=<>`]+/),
);

const attribute: P.Parser<HtmlAttribute> = P.seq(
  attributeName,
  sticky(/[ \t\n]*=[ \t\n]*/)
    .then(attributeValue)
    .fallback(""),
);

/** `<name attribute="value">` or `<name />`. */
export const htmlOpenTag: P.Parser<HtmlOpenTag> = P.seqMap(
  sticky(/<[A-Za-z][A-Za-z\d-]*/),
  attribute.many(),
  sticky(/[ \t\n]*\/?>/),
  (start, attributes, end) => ({
    name: start.slice(1),
    attributes,
    selfClosing: end.endsWith("/>"),
  }),
);

/** `</name>`. Gives the name as written. */
export const htmlClosingTag: P.Parser<string> = sticky(/<\/[A-Za-z][A-Za-z\d-]*[ \t\n]*>/).map(
  (tag) => tag.slice(2, -1).trimEnd(),
);
