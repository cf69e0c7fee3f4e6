import { createEasySyntax, parseStructural } from "@yume-dsl/rich-text";
import fc from "fast-check";

export const syntaxes = {
  default: createEasySyntax(),
  wide: createEasySyntax({
    tagPrefix: "@@",
    tagOpen: "<<",
    tagClose: ">>",
    tagDivider: "||",
    escapeChar: "~",
  }),
  japanese: createEasySyntax({ tagPrefix: "§", tagOpen: "「", tagClose: "」", tagDivider: "｜" }),
};

/** Also syntaxes whose tokens overlap, which the published parser cannot read. */
export const allSyntaxes = {
  ...syntaxes,
  percent: createEasySyntax({ tagPrefix: "%%" }),
  star: createEasySyntax({ tagPrefix: "**", escapeChar: "^^" }),
};

const joined = (part, maxLength, minLength = 0) =>
  fc.array(part, { minLength, maxLength, size: "max" }).map((parts) => parts.join(""));

/** Documents without a mistake, in the tags of `handlers.ts`. */
export function wellFormed(s = syntaxes.default, { shorthand = false, eol = "\n" } = {}) {
  const sentence = "Most of a document is ordinary words, with a few tags between them. ";
  const word = fc.constantFrom("a ", sentence, " ", "漢字", "😀", "5 $ ", "1.", sentence + eol);
  const escape = (...tokens) => fc.constantFrom(...tokens.map((t) => `${s.escapeChar}${t} `));
  const brackets = fc.constant(` ${s.tagOpen}x${s.tagClose} `);
  const divider = fc.constant(`${s.tagDivider} `);
  const head = (name) => s.tagPrefix + name + s.tagOpen;
  const argumentEscape = escape(s.tagOpen, s.tagClose, s.tagDivider, s.endTag, s.escapeChar);
  const title = joined(fc.oneof(fc.constantFrom("ts", " A title "), divider, argumentEscape), 3);
  const rawLine = fc.constantFrom(
    "x = 1",
    `${head("bold")}x${s.endTag}`,
    s.escapeChar + s.rawClose,
    "",
  );
  const tag = (names, content, end) =>
    fc.tuple(fc.constantFrom(...names), content).map(([name, text]) => head(name) + text + end);
  const body = (names, opener, content, closer) =>
    tag(
      names,
      fc.tuple(title, content).map(([args, text]) => args + opener + eol + text + eol),
      closer + eol,
    );
  const raw = (...names) =>
    body(
      names,
      s.rawOpen,
      fc.array(rawLine, { maxLength: 3 }).map((lines) => lines.join(eol)),
      s.rawClose,
    );

  const inline = (depth) => {
    const parts = [word, word, brackets, divider, argumentEscape];
    if (depth > 0) parts.push(inline(depth - 1));
    if (shorthand) parts.push(word.map((text) => `italic${s.tagOpen}${text}${s.tagClose} `));
    // The published parser undoes escapes twice in a URL, so ours are plain.
    const content = joined(fc.oneof(...parts), 4);
    return fc.oneof(
      { weight: 4, arbitrary: tag(["bold", "italic", "any", "pass"], content, s.endTag) },
      tag(
        ["link"],
        content.map((text) => `/a ${s.tagDivider} ${text}`),
        s.endTag,
      ),
      tag(["nope"], word, s.endTag),
    );
  };
  const text = (depth) => {
    const parts = [word, word, brackets, divider, escape(s.tagOpen, s.tagClose, s.endTag)];
    parts.push(inline(2), inline(2), raw("code", "any", "nope"));
    if (depth > 0) {
      parts.push(body(["info", "any", "nope"], s.blockOpen, text(depth - 1), s.blockClose));
    }
    return joined(fc.oneof(...parts), depth === 2 ? 10 : 4, depth === 2 ? 2 : 0);
  };
  return text(2);
}

/** Whole and partial delimiters, names and line breaks. */
export function fragment(s = syntaxes.default) {
  const heads = ["bold", "any", "info", "code", "nope"].map((n) => s.tagPrefix + n + s.tagOpen);
  return fc.constantFrom(
    ...heads,
    ...heads,
    ...s.escapableTokens,
    s.endTag,
    s.tagPrefix,
    s.tagPrefix[0],
    `${s.blockOpen}\n`,
    `${s.rawOpen}\n`,
    // The end of a title whose last tag lacks its end tag.
    `${s.tagClose}${s.blockOpen}\n`,
    `\n${s.blockClose}\n`,
    `\n${s.rawClose}\n`,
    `italic${s.tagOpen}`,
    ...["\n", "\r\n", "\r", " ", "a", "bold", "*", "%", "end", "😀"],
  );
}

/** Delimiters in any order. */
export const soup = (syntax = syntaxes.default, maxLength = 30) =>
  joined(fragment(syntax), maxLength);

/** Heads, openers and closers with little else, so that one mistake often hides another. */
export const tangles = joined(
  fc.constantFrom(
    ..."$$a(¦$$a(¦$$a(¦$$a(¦)$$¦)*¦)%¦)*\n¦)*\n¦)%\n¦))*\n¦\n*end$$\n¦\n*end$$\n¦\n%end$$\n¦*end$$¦%end$$¦\n¦(¦)¦\\¦x".split(
      "¦",
    ),
  ),
  24,
  4,
);

/** A well-formed document with one character dropped, doubled or added. */
export const withTypo = (syntax = syntaxes.default) =>
  fc
    .tuple(wellFormed(syntax), fc.nat(), fc.constantFrom("drop", "double", ..."$()*%|\\ x\n"))
    .map(([text, seed, typo]) => {
      const at = seed % text.length;
      if (typo === "drop") return text.slice(0, at) + text.slice(at + 1);
      return text.slice(0, at) + (typo === "double" ? text[at] : typo) + text.slice(at);
    });

/** Whole tags of each form, with stray delimiters in and around them. */
export function strewn(s = syntaxes.default) {
  const stray = soup(s, 2);
  const ends = [
    (text) => text + s.endTag,
    (text) => `t${s.blockOpen}\n${text}\n${s.blockClose}\n`,
    (text) => `t${s.rawOpen}\n${text}\n${s.rawClose}\n`,
  ];
  const tag = (content) =>
    fc
      .tuple(stray, fc.constantFrom("bold", "any"), fc.constantFrom(ends[0], ...ends), content)
      .map(([before, name, end, text]) => before + s.tagPrefix + name + s.tagOpen + end(text));
  return joined(tag(fc.oneof(stray, stray, tag(stray))), 2, 1);
}

export const hasTag = (text, syntax) => parseStructural(text, { syntax }).some(({ tag }) => tag);
