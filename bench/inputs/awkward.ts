const fill = (unit: string, size: number): string => unit.repeat(Math.ceil(size / unit.length));

const repeating =
  (unit: string, before = "", after = "") =>
  (size: number): string =>
    before + fill(unit, size) + after;

/** As many of the second part as of the first. */
const paired =
  (first: string, second: string, between = "") =>
  (size: number): string => {
    const count = Math.ceil(size / (first.length + second.length));
    return first.repeat(count) + between + second.repeat(count);
  };

const openers = {
  inline: "$$bold(a ",
  raw: "$$code(a)%\n",
  block: "$$info(a)*\n",
  shorthand: "$$bold(italic(a ",
};

const unclosed = Object.entries(openers).flatMap(([outerName, outer]) =>
  Object.entries(openers).map(([innerName, inner]) =>
    outer === inner
      ? ([`unclosed ${outerName} tags`, repeating(outer)] as const)
      : ([`unclosed ${innerName} in ${outerName}`, repeating(outer + inner)] as const),
  ),
);

/** Inputs that make a careless parser quadratic or worse. Each takes a size in characters. */
export const awkwardFamilies: Record<string, (size: number) => string> = {
  ...Object.fromEntries(unclosed),
  "unclosed shorthands in one tag": repeating("italic(", "$$bold("),
  "shorthands that yield to an end tag": repeating("italic(", "$$bold(", ")$$"),
  "unclosed tags in closed blocks": repeating("$$info(a)*\n$$bold(a\n*end$$\n"),
  "unclosed tags in nested blocks": paired("$$info(a)*\n$$bold(a\n", "*end$$\n"),
  "unclosed raw tags on one line": repeating("$$code(a)% "),
  "unclosed blocks before one closer": repeating("$$info(a)*\n", "", "*end$$"),
  "bodies that start once an inner block fails": paired("$$any(", ")*\n", "$$info()*"),
  "raw bodies that uncover blocks": repeating(
    "$$any($$info()* )% $$code(\n%end$$\n)% $$info()*\n%end$$\n",
  ),
  "stray end tags": repeating(")$$ "),
  "stray closers": repeating("*end$$\n%end$$\n"),
  "malformed closers": repeating("$$info(a)*\n *end$$\n$$code(a)%\n%end$$ \n"),
  "one long malformed closer": paired("$$code(a)%\n", "x", " %end$$"),
  "closers in mid-line": repeating("a *end$$", "$$info(a)*"),
  "closers after text": repeating("a *end$$\n", "$$info(a)*\n"),
  "spaces before a closer": repeating(" ", "$$code(a)%\n", "%end$$"),
  "opening brackets": repeating("(", "$$bold(", ")$$"),
  "closing brackets": repeating(")", "$$bold(", ")$$"),
  "deep inline tags": paired("$$bold(a", ")$$"),
  "deep blocks": paired("$$info(a)*\n", "*end$$\n"),
  "deep links with escapes": paired("$$link(/ | \\\\", ")$$"),
  "deep unknown tags": paired("$$nope($$bold(a)$$", ")$$.", "."),
  "deep titles": paired("$$info(", ")*\n*end$$\n"),
  "dollar signs": repeating("$"),
  backslashes: repeating("\\"),
  "backslashes in a link": repeating("\\\\", "$$link(", ")$$"),
  "escapes at the top level": repeating("\\("),
  "dividers in a link": repeating("|", "$$link(", ")$$"),
  "name characters": repeating("a", "$$"),
  "name characters in arguments": repeating("a", "$$bold(", "()$$"),
  "names without a bracket": repeating("$$abcdefgh"),
};
