import { DEFAULT_SYNTAX, type SyntaxInput } from "@yume-dsl/rich-text";

const LATIN = "the quick brown fox jumps over a lazy dog while seven editors argue about commas";
const CJK = "今日は 静かな 図書館で 物語を 読んでいると 窓の外に 雪が 降り始めた 我们 一起 看风景";

/** Writes random text, the same for the same seed. */
export class Author {
  private state = 1;
  private readonly vocabulary: string[];
  private readonly space: string;

  constructor(
    script: "latin" | "cjk" = "latin",
    private readonly syntax: SyntaxInput = DEFAULT_SYNTAX,
  ) {
    this.vocabulary = (script === "latin" ? LATIN : CJK).split(" ");
    this.space = script === "latin" ? " " : "";
  }

  below(limit: number): number {
    this.state = (this.state * 48271) % 0x7fffffff;
    return this.state % limit;
  }

  words(least: number, most: number): string {
    const length = least + this.below(most - least + 1);
    const word = (): string => this.vocabulary[this.below(this.vocabulary.length)];
    return Array.from({ length }, word).join(this.space);
  }

  inline(): string {
    const { tagDivider, escapeChar, endTag } = this.syntax;
    const tag = (name: string, content: string): string => this.head(name) + content + endTag;
    const kind = this.below(10);
    if (kind < 4) return tag("bold", this.words(1, 4));
    if (kind < 6) return tag("italic", this.words(1, 4));
    if (kind < 8) return tag("bold", `${this.words(1, 2)} ${tag("italic", this.words(1, 2))}`);
    if (kind < 9) return tag("link", `https://example.org/page ${tagDivider} ${this.words(1, 3)}`);
    return tag("underline", `${this.words(1, 2)} ${escapeChar}${tagDivider} ${this.words(1, 2)}`);
  }

  /** A line with a tag after every `least` to `most` words. */
  line(tags: number, least: number, most: number): string {
    const piece = (): string => `${this.words(least, most)} ${this.inline()} `;
    return `${Array.from({ length: tags }, piece).join("")}${this.words(1, most)}.`;
  }

  /** A paragraph, now and then in a block or followed by code. */
  section(paragraph: string, oneIn: number): string {
    const { blockOpen, blockClose, rawOpen, rawClose } = this.syntax;
    const kind = this.below(oneIn);
    if (kind === 0) {
      return `${this.head("info")}${this.words(1, 2)}${blockOpen}\n${paragraph}\n${blockClose}\n\n`;
    }
    const code = `${this.head("code")}ts${rawOpen}\nconst sum = add(1, 2);\nlog(sum);\n${rawClose}\n`;
    return `${paragraph}\n${kind === 1 ? code : ""}\n`;
  }

  private head(name: string): string {
    return this.syntax.tagPrefix + name + this.syntax.tagOpen;
  }
}

/** Joins pieces until they have `size` characters. */
export function upTo(size: number, piece: () => string): string {
  const pieces: string[] = [];
  for (let length = 0; length < size; length += pieces.at(-1)!.length) pieces.push(piece());
  return pieces.join("");
}

export function dense(size: number, script?: "latin" | "cjk", syntax?: SyntaxInput): string {
  const author = new Author(script, syntax);
  return upTo(size, () => author.section(author.line(4, 1, 5), 6));
}

export function prose(size: number, syntax?: SyntaxInput): string {
  const author = new Author("latin", syntax);
  const paragraph = (): string => `${author.line(1, 20, 60)} Then (${author.words(2, 5)}) again.`;
  return upTo(size, () => author.section(paragraph(), 16));
}

/** The three 200 KB documents that most suites use. */
export const documents = (syntax?: SyntaxInput): Record<string, string> => ({
  "Dense Latin": dense(200_000, "latin", syntax),
  "Dense CJK": dense(200_000, "cjk", syntax),
  Prose: prose(200_000, syntax),
});

/** One-line messages: a third have no tag, a third one and a third two. */
export function chatMessages(count: number): string[] {
  const author = new Author();
  // Through JSON, so that each is a flat string, as one from a network would be.
  return JSON.parse(
    JSON.stringify(Array.from({ length: count }, (_, i) => author.line(i % 3, 2, 6))),
  );
}
