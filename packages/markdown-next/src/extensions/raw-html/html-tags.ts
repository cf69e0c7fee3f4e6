import P from "parsimmon";
import { captured, failure, runAt, sticky, success } from "../../core/parsimmon";

/** A name and a value as written, without quotes. An attribute with no value has `""`. */
export type HtmlAttribute = [name: string, value: string];

export interface HtmlOpenTag {
  /** As written, in either case. */
  name: string;
  attributes: HtmlAttribute[];
  selfClosing: boolean;
}

const start = captured(/<([A-Za-z][A-Za-z\d-]*)/, (groups) => groups[1]);

const attribute = captured<HtmlAttribute>(
  /[ \t\n]+([A-Za-z_:][\w.:-]*)(?:[ \t\n]*=[ \t\n]*(?:"([^"]*)"|'([^']*)'|([^ \t\n"'=<>`]+)))?/,
  (groups) => [groups[1], groups[2] ?? groups[3] ?? groups[4] ?? ""],
);

const end = sticky(/[ \t\n]*\/?>/);

/** `<name attribute="value">` or `<name />`. */
export const htmlOpenTag = P<HtmlOpenTag>((text, offset) => {
  const name = runAt(start, text, offset);
  if (!name) return failure();
  const attributes: HtmlAttribute[] = [];
  for (let at = name.index; ;) {
    const last = runAt(end, text, at);
    if (last) {
      const selfClosing = last.value.endsWith("/>");
      return success(last.index, { name: name.value, attributes, selfClosing });
    }
    const next = runAt(attribute, text, at);
    if (!next) return failure();
    attributes.push(next.value);
    at = next.index;
  }
});

/** `</name>`. Gives the name as written. */
export const htmlClosingTag = captured(/<\/([A-Za-z][A-Za-z\d-]*)[ \t\n]*>/, (groups) => groups[1]);
