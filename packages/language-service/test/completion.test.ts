import { lintDocument, resolveConfig } from "@yume-dsl/language-service";
import { createSimpleRawHandlers } from "@yume-dsl/rich-text";
import { describe, expect, test } from "vitest";
import { at, withBadge } from "./support/editor";

const KINDS = ["markdown", "yume"];

function offers(...given) {
  const { document, offset } = at(...given);
  return document.completionsAt(offset)?.items.map(({ label, detail }) => `${label} ${detail}`);
}

/** The text once an offer is taken, with each field as `show` gives it. */
function taking(offer, given, show = ({ placeholder }) => `‹${placeholder}›`) {
  const { text, document, offset } = at(...given);
  const { start, end, items } = document.completionsAt(offset);
  const { snippet } = items.find(({ label, detail }) => `${label} ${detail}` === offer);
  const written = snippet.map((part) => (typeof part === "string" ? part : show(part))).join("");
  return text.slice(0, start) + written + text.slice(end);
}

describe.each(KINDS)("tags in %s", (kind) => {
  test.each([
    ["bold inline", "a $$bo‸ b", "a $$bold(‹text›)$$‹› b"],
    ["link inline", "$$‸", "$$link(‹url› | ‹text›)$$‹›"],
    ["ruby inline", "😀\r\n$$r‸", "😀\r\n$$ruby(‹text› | ‹reading›)$$‹›"],
    ["code inline", "$$‸", "$$code(‹text›)$$‹›"],
    ["code raw", "\uFEFF$$‸", "\uFEFF$$code(‹lang› | ‹title›)%\n‹›\n%end$$‹›"],
    ["center block", "$$‸rest", "$$center()*\n‹›\n*end$$‹›\nrest"],
    ["badge inline", "$$bold(a $$‸)$$", "$$bold(a $$badge(‹good› | ‹note› | ‹text›)$$‹›)$$"],
    ["bold inline", "$$italic(a)$$$$‸", "$$italic(a)$$$$bold(‹text›)$$‹›"],
    ["italic inline", "$$it‸ld(a)$$", "$$italic(a)$$"],
    ["warning inline, block, raw", "$$‸info(t)*\na\n*end$$", "$$warning(t)*\na\n*end$$"],
  ])("%s in %j", (offer, marked, result) => {
    expect(taking(offer, [marked, kind])).toBe(result);
  });

  test.each([
    "a‸",
    "$‸",
    "$$bold ‸",
    "$$bold(a)$$‸",
    "$$bold(a)$$b‸",
    "a)$$‸",
    "$$info(t)*\na\n*end$$‸",
    "$$code(ts)%\n$$b‸\n%end$$",
    "$$info($$b‸)*\na\n*end$$",
  ])("none in %j", (marked) => {
    expect(offers(marked, kind)).toBeUndefined();
  });

  test("follow the config's syntax and tags", () => {
    const config = resolveConfig({ syntax: { tagPrefix: "@@" }, tags: { bold: false } });
    expect(offers("$$‸", kind, config)).toBeUndefined();
    expect(offers("@@‸", kind, config)).not.toContain("bold inline");
    expect(taking("info block", ["@@‸", kind, config])).toBe("@@info(‹title›)*\n‹›\n*end@@‹›");
    const own = resolveConfig({ handlers: createSimpleRawHandlers(["plot"]) });
    expect(offers("$$‸ a", kind, own)).toEqual(["plot raw"]);
  });

  const places =
    kind === "yume"
      ? ["$$‸", "a $$‸ b", "  $$‸"]
      : [
          "$$‸",
          "a $$‸ b",
          "a\n$$‸\nb",
          "> - $$‸",
          "1. a\n\n   $$‸",
          "# $$‸",
          "a|b\n-|-\n$$‸|c",
          "a|b\n-|-\nc|$$‸",
          "$$info(t)*\n$$‸\n*end$$",
          "$$‸\n===",
        ];
  test.each(places)("every snippet at %j passes lint", (marked) => {
    const all = offers(marked, kind);
    expect(all.length).toBeGreaterThan(12);
    for (const offer of all) {
      const text = taking(offer, [marked, kind], ({ placeholder }) => placeholder);
      expect(lintDocument(text, kind, withBadge).diagnostics, text).toEqual([]);
    }
  });
});

test("a .yume file is offered the forms that the parser allows", () => {
  const config = resolveConfig({ allowForms: ["raw"] });
  expect(offers("$$‸", "yume", config)).toEqual(
    ["code", "raw-code", "info", "warning", "collapse"].map((name) => `${name} raw`),
  );
});

describe("tags in Markdown", () => {
  test.each([
    "`$$b‸`",
    "```\n$$‸\n```",
    "```\n$$‸",
    "    $$‸",
    "$a $$b‸ c$",
    "$$x$$‸",
    "$$b‸$$",
    "$$b‸$$ and $$blod(a)$$",
    "$$‸\nx\n$$\n\n$$bo",
    "$$b‸(x)$$",
    "$$cos‸(x)$$",
    "$$in‸(x) = 1$$",
    "$$‸\nx\n$$",
    "$$\nx\n$$‸",
    "---\na: $$‸\n---",
    "<!-- $$‸ -->",
    "[a](/$$‸)",
    "\\$$b‸",
    "$$code($$b‸)$$",
    "> [!NOTE] $$‸\n> a",
  ])("none in %j", (marked) => {
    expect(offers(marked)).toBeUndefined();
  });

  test.each([
    "a $$b‸ and $$x^2$$",
    "$$‸\n\ntext\n\n$$\nx\n$$",
    "$$x$$ $$‸",
    "夢$$‸と$$x$$",
    "$$‸\n\n$$\nx\n$$",
    "$$‸\n\na\n\n$$x$$",
    "$$it‸(a)$$",
    "a $$‸(a)$$",
    "\\\\$$‸",
    "[$$‸](/u)",
  ])("some in %j", (marked) => {
    expect(offers(marked)).toContain("bold inline");
  });

  test("a prefix that may open a formula is offered one first", () => {
    expect(offers("> $$‸")[0]).toBe("formula TeX");
    expect(taking("formula TeX", ["> $$‸"])).toBe("> $$\n> ‹›\n> $$‹›");
    const others = [
      ["a $$‸"],
      ["$$‸ a"],
      ["$$‸", "yume"],
      ["$$‸", "markdown", resolveConfig({ markdown: { math: false } })],
      ["@@‸", "markdown", resolveConfig({ syntax: { tagPrefix: "@@" } })],
    ];
    for (const given of others) expect(offers(...given)[0]).toBe("bold inline");
  });

  test("a body is offered at the start of a line, and stays in its item", () => {
    expect(offers("a $$‸")).not.toContain("info block");
    expect(taking("info block", ["> 1. $$‸"])).toBe(
      "> 1. $$info(‹title›)*\n>    ‹›\n>    *end$$‹›",
    );
  });
});

describe.each(KINDS)("values in %s", (kind) => {
  test.each([
    ["$$badge(‸ | a | b)$$", "$$badge(bad | a | b)$$"],
    ["$$badge( g‸ood | a)$$", "$$badge( bad | a)$$"],
    ["$$badge(‸", "$$badge(bad"],
    ["a $$badge(b‸) c", "a $$badge(bad) c"],
    ["$$bold(a $$badge(‸", "$$bold(a $$badge(bad"],
    ["$$info(t)*\n$$badge(‸\n*end$$", "$$info(t)*\n$$badge(bad\n*end$$"],
    ["$$badge(‸)*\na\n*end$$", "$$badge(bad)*\na\n*end$$"],
  ])("in %j", (marked, result) => {
    expect(taking("bad tone", [marked, kind])).toBe(result);
  });

  test("are escaped", () => {
    expect(taking("so | so tone", ["$$badge(‸)$$", kind])).toBe("$$badge(so \\| so)$$");
  });

  test.each([
    "$$badge(good | ‸)$$",
    "$$badge(good | ‸",
    "$$badge(good)$$‸",
    "$$badge($$bold(‸)$$)$$",
    "$$code()%\n$$badge(‸\n%end$$",
    "$$link(‸)$$",
  ])("none in %j", (marked) => {
    expect(offers(marked, kind)).toBeUndefined();
  });
});

test.each(["`$$badge(‸`", "$$badge(`a‸`)$$", "$$code($$badge(‸)$$)$$", "\\$$badge(‸"])(
  "no value in %j",
  (marked) => {
    expect(offers(marked)).toBeUndefined();
  },
);
