import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parse } from "@yume-dsl/markdown-next";
import { runs } from "../../rich-text/test/support/runs";

const inline = (source, options?) => parse(source, options).replace(/^<p>|<\/p>\n?$/g, "");
const ruby = (base, reading) => `<ruby>${base}<rt>${reading}</rt></ruby>`;
const sea = ruby("海", "うみ");

describe("with a bar", () => {
  test.each([
    ["｜海《うみ》|海《うみ》", sea + sea],
    ["｜青い｜海《うみ》《あお》", `｜青い${sea}《あお》`],
    ["｜**青**い`海`《うみ》", ruby("<strong>青</strong>い<code>海</code>", "うみ")],
    ["｜[海](/u)《うみ》", ruby('<a href="/u">海</a>', "うみ")],
    ["[｜海《うみ》](/u)", `<a href="/u">${sea}</a>`],
    ["の**｜海《うみ》**へ", `の<strong>${sea}</strong>へ`],
    ["｜海《*a* <&amp;\\!》", ruby("海", "*a* &lt;&amp;!")],
    ["[｜海](/u)《うみ》", '<a href="/u">｜海</a>《うみ》'],
    ["\\|海《うみ》", "|海《うみ》"],
    ["`｜海《うみ》`", "<code>｜海《うみ》</code>"],
    ["｜青\n海《うみ》", "｜青<br />海《うみ》"],
    ["｜`青\n海`《うみ》", "｜<code>青 海</code>《うみ》"],
    ["｜海《う\nみ》", "｜海《う<br />み》"],
  ])("%j", (source, html) => expect(inline(source)).toBe(html));

  test.each(["｜《うみ》", "｜海《》", "｜海《うみ", "｜海うみ》", "海《うみ》"])(
    "%s is text",
    (source) => expect(inline(source)).toBe(source),
  );

  test("the option overrides the dialect", () => {
    const source = "｜海《うみ》";
    expect(inline(source, { ruby: false })).toBe(source);
    expect(inline(source, { dialect: "gfm" })).toBe(source);
    expect(inline(source, { dialect: "commonmark", ruby: true })).toBe(sea);
  });

  test.each([
    ["a|海《うみ》", "a|海《うみ》"],
    ["｜青|海《うみ》", "｜青|海《うみ》"],
    ["｜海《う|み》", "｜海《う|み》"],
    ["a|｜海《うみ》", `a|${sea}`],
    ["a\\|海《うみ》", `a${sea}`],
  ])("a tag's divider comes first in %s", (args, html) => {
    const plugins = { box: (_, content) => content };
    expect(inline(`。$$box(${args})$$`, { plugins, syntax: {} })).toBe(`。${html}`);
  });
});

describe("without a bar", () => {
  const implicit = { ruby: "implicit" };

  test.each([
    ["青い", "海原"],
    ["の", "一ヶ月〆々仝〇"],
    ["の", "𠮷野"],
    ["の", "葛\u{E0100}城"],
    ["海", "すごーい"],
    ["の", "コーヒー"],
    ["カー", "海"],
    ["the ", "Café"],
    ["1", "cafe\u0301"],
  ])("after %s the base is %s", (before, base) => {
    expect(inline(`${before}${base}《よみ》`, implicit)).toBe(before + ruby(base, "よみ"));
  });

  test.each([
    ["｜青い海《うみ》", ruby("青い海", "うみ")],
    ["海《うみ》海《うみ》", sea + sea],
    ["**海《うみ》**", `<strong>${sea}</strong>`],
    ["《うみ》、《うみ》 《うみ》", "《うみ》、《うみ》 《うみ》"],
  ])("%s", (source, html) => expect(inline(source, implicit)).toBe(html));
});

test("ruby takes its marks and loses nothing else", () => {
  const text = fc.string({
    unit: fc.constantFrom(..."｜《》海うアa𠮷ー"),
    minLength: 1,
    size: "medium",
  });
  fc.assert(
    fc.property(text, fc.constantFrom(true, "implicit"), (source, mode) => {
      const restored = inline(source, { ruby: mode })
        .replaceAll("<ruby>", mode === true ? "｜" : "")
        .replaceAll("<rt>", "《")
        .replaceAll("</rt></ruby>", "》");
      if (mode === true) expect(restored).toBe(source);
      else expect(restored.replaceAll("｜", "")).toBe(source.replaceAll("｜", ""));
    }),
    runs(300),
  );
});
