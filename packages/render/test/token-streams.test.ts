import { createParseOptions, defineTag, element, renderHtml, resolveTags } from "@yume-dsl/render";
import { createStream } from "@yume-dsl/rich-text";
import { expect, test } from "vitest";

const render = ({ params, attributes, children }) => [
  element("img", { src: params.url ?? attributes.url, alt: "Me" }),
  children,
];
const tags = {
  last: defineTag({ forms: ["inline"], params: ["url"], inlineContent: "first", render }),
  named: defineTag({ forms: ["inline"], attributes: { url: {} }, render }),
};

test.each([
  "$$image(/moon.png | The moon)$$",
  "$$image(/moon.png)$$",
  "$$bold(See $$link(/moon.png | the moon)$$)$$",
  "$$last(The moon | /moon.png)$$",
  "$$named(The moon | url=/moon.png)$$",
])("no frame of %j has half a URL", (source) => {
  const stream = createStream(createParseOptions(resolveTags(tags)));
  const frames = [...source].map((character) => renderHtml(stream.push(character), { tags }));
  const urls = frames.join("").match(/(?<=(?:src|href)=")[^"]*/g);
  expect([...new Set(urls)]).toEqual(["/moon.png"]);
});
