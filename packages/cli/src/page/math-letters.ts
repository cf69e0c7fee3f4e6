// KaTeX marks bold, script and other letters with `mathvariant`, which Chromium ignores. MathML Core
// wants Unicode's mathematical letters in its place.

const LATIN = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
const GREEK = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡϴΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂ϵϑϰϕϱϖ";
const DIGITS = "0123456789";

interface Variant {
  /** The code point at which each alphabet begins. */
  latin: number;
  greek?: number;
  digits?: number;
  /** The letters that Unicode had before the rest of their alphabet, where they leave a gap. */
  earlier?: string;
}

const VARIANTS = new Map<string, Variant>([
  ["bold", { latin: 0x1d400, greek: 0x1d6a8, digits: 0x1d7ce }],
  ["italic", { latin: 0x1d434, greek: 0x1d6e2, earlier: "ℎ" }],
  ["bold-italic", { latin: 0x1d468, greek: 0x1d71c, digits: 0x1d7ce }],
  ["script", { latin: 0x1d49c, earlier: "ℬℰℱℋℐℒℳℛℯℊℴ" }],
  ["fraktur", { latin: 0x1d504, earlier: "ℭℌℑℜℨ" }],
  ["double-struck", { latin: 0x1d538, digits: 0x1d7d8, earlier: "ℂℍℕℙℚℝℤ" }],
  ["sans-serif", { latin: 0x1d5a0, digits: 0x1d7e2 }],
  ["monospace", { latin: 0x1d670, digits: 0x1d7f6 }],
]);

function letterOf(plain: string, { latin, greek, digits, earlier = "" }: Variant): string {
  const early = [...earlier].find((letter) => letter.normalize("NFKC") === plain);
  if (early) return early;
  for (const [alphabet, start] of [
    [LATIN, latin],
    [GREEK, greek],
    [DIGITS, digits],
  ] as const) {
    const index = alphabet.indexOf(plain);
    if (start && index >= 0) return String.fromCodePoint(start + index);
  }
  return plain;
}

/** KaTeX escapes every angle bracket in text and attributes, so its tokens can be found by them. */
const TOKEN = /(<m[ino] [^>]*?mathvariant="([a-z-]+)"[^>]*>)([^<]+)/g;
const REFERENCE_OR_CHARACTER = /&[#\w]+;|./gu;

export const withMathLetters = (mathml: string): string =>
  mathml.replace(TOKEN, (whole, tag: string, name: string, text: string) => {
    const variant = VARIANTS.get(name);
    if (!variant) return whole;
    return tag + text.replace(REFERENCE_OR_CHARACTER, (each) => letterOf(each, variant));
  });
