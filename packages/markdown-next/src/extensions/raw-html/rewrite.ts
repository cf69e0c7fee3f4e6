import { HtmlWriter } from "@yume-dsl/rich-text/elements";
import type { Entities } from "../../core/context";
import { SLASHED } from "../../core/output/serializer";
import { attributesOf, readHtml } from "./tokenizer";

/**
 * Changes the values of attributes in raw HTML. Only a start tag with a change is written anew.
 * @param change Is given each name in lower case, and its value with character references undone.
 */
export function rewriteAttributes(
  html: string,
  entities: Entities,
  change: (name: string, value: string) => string,
): string {
  let result = "";
  let copied = 0;
  let reached = 0;
  const pass = (source: string): void =>
    void (reached = html.indexOf(source, reached) + source.length);
  readHtml(html, {
    entities,
    text() {},
    unseen: pass,
    endTag: (_, source) => pass(source),
    startTag(tag, source) {
      pass(source);
      const given = Object.entries(attributesOf(tag, true, entities) ?? {});
      const changed = given.map(([name, value]) => [name, change(name.toLowerCase(), value)]);
      if (changed.every(([, value], index) => value === given[index][1])) return true;
      const writer = new HtmlWriter(SLASHED);
      writer[tag.selfClosing ? "leaf" : "open"](tag.name, Object.fromEntries(changed));
      result += html.slice(copied, reached - source.length) + writer.finish();
      copied = reached;
      return true;
    },
  });
  return result + html.slice(copied);
}
