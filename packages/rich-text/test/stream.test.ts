import {
  buildPositionTracker,
  createEasyStableId,
  createStream,
  extractText,
  parseRichText,
  walkTokens,
} from "@yume-dsl/rich-text";
import { describe, expect, test, vi } from "vitest";
import { allSyntaxes } from "./support/documents";
import { handlers } from "./support/handlers";
import { withoutIds } from "./support/trees";

/** `bold[…]` for a tag, and `bold?[…]` for a pending one. */
const outline = (tokens) =>
  typeof tokens === "string"
    ? tokens
    : tokens
        .map(({ type, value, pending }) =>
          type === "text" ? value : `${type}${pending ? "?" : ""}[${outline(value)}]`,
        )
        .join("");

const pushEach = (stream, text) => text.split("").map((unit) => stream.push(unit));

describe("what a push shows", () => {
  test.each([
    ["a $", "a "],
    ["a $$bo", "a "],
    ["a $$bo ", "a $$bo "],
    ["a $5", "a $5"],
    ["a $$ ", "a $$ "],
    ["$$$", "$"],
    ["smile :)", "smile :)"],
    ["a | b (", "a | b ("],
    ["a \\", "a "],
    ["a \\n", "a \\n"],
    ["a \\(", "a ("],
    ["a \ud83d", "a "],
    ["a\n*end", "a\n*end"],
    ["$$bold(", "bold?[]"],
    ["$$bold(a)", "bold?[a]"],
    ["$$bold(a)$", "bold?[a]"],
    ["$$bold(a)$5", "bold?[a)$5]"],
    ["$$bold(a)$$", "bold[a]"],
    ["$$bold(a \\| $$italic(b", "bold?[a | italic?[b]]"],
    ["$$bold(f(x)*", "bold?[f(x]"],
    ["$$bold(f(x)*2", "bold?[f(x)*2]"],
    ["a $$nope(b", "a b"],
    ["a $$pass(b", "a pass?[b]"],
    ["a $$code(ts $$bold(b", "a "],
    ["a $$code(ts)%", "a code?[]"],
    ["$$code(ts)%\r", "code?[]"],
    ["$$code(ts)%\r\nx\r\n%en", "code?[x]"],
    ["$$code(ts)%\nx\n%end$$", "code?[x]"],
    ["$$code(ts)%\nx\n%end$$;", "code?[x\n%end$$;]"],
    ["$$code(ts)%\nx\n%end$$\n", "code[x]"],
    ["$$code(ts)%\n$$bold(5 %", "code?[$$bold(5 %]"],
    ["$$code(ts)% 5 %", "code?[ 5 ]"],
    ["$$code(ts)%\n\\%end$$\nx", "code?[%end$$\nx]"],
    ["$$code(ts)% \\%end$$", "code?[ %end$$]"],
    ["$$info(t)*\na *", "info?[a *]"],
    ["$$info(t)*\na\n*", "info?[a]"],
    ["$$info(t)*\na\n* b", "info?[a\n* b]"],
    ["$$info(t)*\n$$code()%\nx\n%end$$\nb $$bold(c", "info?[code[x]b bold?[c]]"],
    ["$$info(t)*\n$$bold(a\n*end$$\n", "info[$$bold(a]"],
    ["$$bold(t)*\na $$italic(b)$$", "$$bold(t)*\na $$italic(b)$$"],
    ["$$bold(ital", "bold?[]", { implicitInlineShorthand: true }],
    ["$$bold(italy", "bold?[italy]", { implicitInlineShorthand: true }],
    ["$$bold(italic(x", "bold?[italic?[x]]", { implicitInlineShorthand: true }],
    ["$$bold($$italic(a", "bold?[$$italic(a]", { depthLimit: 1 }],
    ["$$bold(a)$$\r\nb", "bold[a]b", { blockTags: ["bold"] }],
    ["@@bold<", "", { syntax: allSyntaxes.wide }],
    ["@@bold<<a>>>@", "bold?[a]", { syntax: allSyntaxes.wide }],
    ["%%bold(a)%", "bold?[a]", { syntax: allSyntaxes.percent }],
  ])("%j shows %j", (text, shown, options = undefined) => {
    const start = () => createStream({ handlers, onError: () => {}, ...options });
    expect(outline(start().push(text))).toBe(shown);
    expect(outline(pushEach(start(), text).at(-1))).toBe(shown);
  });

  test("a pending token reaches as far as what is shown", () => {
    const [, bold] = createStream({ handlers, trackPositions: true }).push("a\n$$bold(b)$");
    expect(bold.position).toEqual({
      start: { offset: 2, line: 2, column: 1 },
      end: { offset: 10, line: 2, column: 9 },
    });
  });

  test("positions follow the tracker of a larger document", () => {
    const text = "a\n$$bold(b)$$ c";
    const tracker = buildPositionTracker(`x\ny${text}`);
    const options = { handlers, trackPositions: true, baseOffset: 3, tracker };
    const stream = createStream(options);
    pushEach(stream, text);
    expect(withoutIds(stream.end())).toEqual(withoutIds(parseRichText(text, options)));
  });
});

describe("reuse", () => {
  test.each([undefined, createEasyStableId()])(
    "a tag and its content keep their ids",
    (createId) => {
      const idsOf = (tokens) => {
        const ids = [];
        walkTokens(tokens, ({ id }) => void ids.push(id));
        return ids;
      };
      const stream = createStream({ handlers, createId });
      const first = idsOf(stream.push("$$info(t)*\na $$link(/x | b"));
      expect(new Set(first).size).toBe(4);
      expect(idsOf(stream.push("c"))).toEqual(first);
      expect(idsOf(stream.push(")$$\n*end$$"))).toEqual(first);
      expect(idsOf(stream.end())).toEqual(first);
    },
  );

  test("the handler of a finished tag does not run again", () => {
    const inline = vi.fn(handlers.bold.inline);
    const stream = createStream({ handlers: { ...handlers, bold: { inline } } });
    const [bold] = stream.push("$$bold(a)$$");
    const later = pushEach(stream, " $$info()*\n$$italic(b\n*end$$\n $$italic(never closed");
    expect([...later, stream.end()].every(([first]) => first === bold)).toBe(true);
    expect(inline).toHaveBeenCalledTimes(1);
  });

  test("an open block keeps its finished children", () => {
    const inline = vi.fn(handlers.bold.inline);
    const stream = createStream({ handlers: { ...handlers, bold: { inline } } });
    const [bold] = stream.push("$$info()*\n$$bold(a)$$")[0].value;
    expect(pushEach(stream, " and $$italic(b)$$\nc").at(-1)[0].value[0]).toBe(bold);
    expect(inline).toHaveBeenCalledTimes(1);
  });

  test("changing a returned array does not affect the stream", () => {
    const stream = createStream({ handlers });
    stream.push("$$bold(a)$$").length = 0;
    stream.push("").length = 0;
    stream.end().length = 0;
    expect(outline(stream.end())).toBe("bold[a]");
  });
});

describe("errors in the text", () => {
  test.each([
    ["a )$$ b", "UNEXPECTED_CLOSE", "a )$$ "],
    ["a )$$b c", "UNEXPECTED_CLOSE", "a )$$b "],
    ["$$info()*\n$$bold(a\n*end$$\nb", "INLINE_NOT_CLOSED", "$$info()*\n$$bold(a\n*end$$\n"],
    ["$$bold($$bold($$bold(a)$$)$$)$$ b", "DEPTH_LIMIT", "$$bold($$bold($$bold(a)$$)$$)$$"],
    ["$$bold(a", "INLINE_NOT_CLOSED", "the end"],
    ["$$code()%\n %end$$\na", "RAW_CLOSE_MALFORMED", "the end"],
  ])("%j gives %s after %j", (text, code, when) => {
    const heard = [];
    let arrived = "";
    const onError = (error) => heard.push([error.code, arrived]);
    const stream = createStream({ handlers, depthLimit: 2, onError });
    for (const unit of text) {
      arrived += unit;
      stream.push(unit);
    }
    arrived = "the end";
    stream.end();
    stream.end();
    expect(heard).toEqual([[code, when]]);
  });
});

test("a stray end tag that overlaps half a head is reported after a broken block", () => {
  const codes = [];
  const stream = createStream({ handlers, onError: ({ code }) => codes.push(code) });
  stream.push("$$info()*\n$$bold(\n*end$$\n)$$$");
  stream.end();
  expect(codes).toEqual(["INLINE_NOT_CLOSED", "UNEXPECTED_CLOSE"]);
});

describe("mistakes of the caller", () => {
  test("a chunk that is not a string is refused, and nothing is lost", () => {
    const stream = createStream();
    stream.push("a");
    expect(() => stream.push(new Uint8Array(1))).toThrow(/string, but got bytes: decode/);
    expect(() => stream.push(undefined)).toThrow(/string, but got undefined/);
    expect(() => stream.push(null)).toThrow(/string, but got null/);
    expect(extractText(stream.push("b"))).toBe("ab");
  });

  test("push after end", () => {
    const stream = createStream();
    expect(stream.end()).toEqual([]);
    expect(() => stream.push("a")).toThrow(/after end\(\)/);
  });

  test("a handler that pushes to its own stream", () => {
    const stream = createStream({ handlers: { a: { inline: () => stream.push("x") } } });
    expect(() => stream.push("$$a()$$")).toThrow(/cannot call the stream/);
  });

  test("a handler may throw on half its content, but not on the whole", () => {
    const json = { raw: (_, body) => ({ type: "json", value: String(JSON.parse(body).a) }) };
    const stream = createStream({ handlers: { json } });
    expect(outline(stream.push('x $$json()%\n{"a'))).toBe("x ");
    expect(outline(stream.push('": 1}\n%end$$\n'))).toBe("x json[1]");
    expect(() => stream.push("$$json()%\n{\n%end$$\n")).toThrow(SyntaxError);
  });
});

test("half a surrogate pair at the very end is not lost", () => {
  const stream = createStream();
  stream.push("a\ud83d");
  expect(extractText(stream.end())).toBe("a\ud83d");
});

test("the handlers of long, nested pending tags do not run at every push", () => {
  let calls = 0;
  const bold = { inline: (value) => (calls++, { type: "bold", value }) };
  const stream = createStream({ handlers: { bold } });
  const shown = [stream.push("$$bold(".repeat(40))];
  for (let i = 0; i < 2000; i++) shown.push(stream.push("x".repeat(20)));
  expect(calls).toBeLessThan((40 * 2000) / 3);
  expect(extractText(shown.at(-1)).length).toBeGreaterThan(32_000);
  expect(extractText(stream.push(")$$".repeat(40) + "!"))).toHaveLength(40_001);
});

test("the handler of an open link full of escapes reads each a bounded number of times", () => {
  let read = 0;
  const link = {
    inline: (tokens, ctx) => (
      (read += extractText(tokens).length),
      handlers.link.inline(tokens, ctx)
    ),
  };
  const readFor = (pushes) => {
    read = 0;
    const stream = createStream({ handlers: { link } });
    stream.push("$$link(");
    for (let i = 0; i < pushes; i++) stream.push("a\\|b".repeat(5));
    return read;
  };
  expect(readFor(8000) / readFor(2000)).toBeLessThan(6);
});

test.each(["", "$$bold(", "$$info()*\n"])("a long name is kept whole after %j", (before) => {
  const stream = createStream({ handlers });
  stream.push(`${before}$$`);
  for (let i = 0; i < 200_000; i++) stream.push("abcdefghij");
  expect(extractText(stream.end())).toHaveLength(before.length + 2_000_002);
});
