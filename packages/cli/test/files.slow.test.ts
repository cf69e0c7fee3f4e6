import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync, truncateSync } from "node:fs";
import fc from "fast-check";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { runs } from "../../rich-text/test/support/runs";
import { readDocument } from "../src/files/read";
import { encodeEdited } from "../src/files/edit";
import { replaceFile } from "../src/files/write";
import { createFolder, printed, refused, yume } from "./support/command";

const hex = (digits) => Buffer.from(digits.replaceAll(" ", ""), "hex");
const render = (bytes, ...args) =>
  createFolder({ "夢.yume": bytes }).yume(["render", "夢.yume", ...args]);

describe("reading", () => {
  test.each([
    ["utf-8", "\ufeff", "\r\n"],
    ["utf-8", "", "\r"],
    ["utf-16le", "\ufeff", "\r\n"],
    ["utf-16be", "\ufeff", "\n"],
    ["utf-16le", "", "\r\n"],
    ["utf-16be", "", "\r"],
    ["utf-32le", "\ufeff", "\n"],
  ])("%s with the mark %j and the line end %j", (encoding, mark, lineEnd) => {
    const source = mark + ["$$code()%", "一夢🌙", "%end$$", "a", "b"].join(lineEnd);
    expect(render(iconv.encode(source, encoding))).toEqual(
      printed('<pre class="yume-code"><code>一夢🌙</code></pre>a<br>b'),
    );
  });

  test.each([
    ["shift_jis", "96b2 955c", "夢表"],
    ["GBK", "c3ce", "梦"],
    ["windows-1252", "80 93 e9 94", "€“é”"],
    ["utf16le", "4230", "あ"],
    ["utf-16", "0061 0062", "ab"],
    ["utf-8", "61 00", "a&#0;"],
    ["shift_jis", "efbbbf e5a4a2", "夢"],
  ])("--encoding %s reads %s", (encoding, bytes, html) => {
    expect(render(hex(bytes), "--encoding", encoding)).toEqual(printed(html));
  });

  test.each([
    ["636166e9", [], "it is not valid UTF-8 (line 1); name its encoding with --encoding"],
    ["efbbbf 0d0a efbfbd 0d ff 0a", [], "it is not valid UTF-8 (line 3); its byte-order mark"],
    ["61 96", ["--encoding", "shift_jis"], "it is not valid shift_jis"],
    ["fffe 61", [], "it is not valid UTF-16LE"],
    ["fffe 00d8 6100", [], "it is not valid UTF-16LE"],
    ["4230 4430 4630 4830 4a30 0a00", [], "it has zero bytes"],
    ["61000000 62000000", [], "it has zero bytes"],
    ["4230", ["--encoding", "utf-16"], "its byte order is not clear"],
  ])("%s with %j is refused", (bytes, args, reason) => {
    expect(render(hex(bytes), ...args)).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(`error: cannot read 夢.yume: ${reason}`),
    });
  });

  test.each([
    ["--encoding", "klingon"],
    ["--encoding", "base64"],
    ["--encoding", "_internal"],
    ["--max-size", "big"],
    ["--max-size", "0"],
  ])("%s %s is a wrong call", (option, value) => {
    expect(render("a", option, value)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(`^error: option '${option} .* is invalid`),
    });
  });

  test.each([
    ["missing.yume", "cannot read missing.yume: no such file or directory"],
    ["a\nb\u001b", "cannot read a\\x0ab\\x1b: no such file or directory"],
    [".", "cannot read .: illegal operation on a directory"],
  ])("one line says why %j cannot be read", (file, message) => {
    expect(createFolder().yume(["render", file])).toEqual(refused(message));
  });

  test("a file or standard input over the limit is refused by name", () => {
    const tooLarge = (name, size) =>
      refused(`cannot read ${name}: it is larger than ${size}; raise the limit with --max-size`);
    const folder = createFolder({ "big.yume": "" });
    truncateSync(folder.path("big.yume"), 50_000_001);
    expect(folder.yume(["render", "big.yume"])).toEqual(tooLarge("big.yume", "50 MB"));
    const limited = (input) => yume(["render", "-", "--max-size", "1kb"], { input });
    expect(limited("a".repeat(1000))).toEqual(printed("a".repeat(1000)));
    expect(limited("a".repeat(1001))).toEqual(tooLarge("standard input", "1 KB"));
  });
});

describe("writing", () => {
  const change = (start, end, text = "") => ({ start, end, text });
  async function read(folder, bytes, encoding?) {
    folder.write("a.yume", bytes);
    return readDocument(folder.path("a.yume"), { encoding, maxSize: Infinity });
  }
  const edit = async (bytes, changes, encoding?) =>
    Buffer.from(encodeEdited(await read(createFolder(), bytes, encoding), [changes]));

  test("each line keeps its own end, and new lines take that of their line", async () => {
    const edited = await edit("\ufeffa\r\nb\nc\rd", [change(0, 1, "1\n2"), change(4, 5, "3\n4")]);
    expect(edited.toString()).toBe("\ufeff1\r\n2\r\nb\n3\r4\rd");
  });

  test("a character with two spellings keeps its own", async () => {
    const edited = await edit(hex("8790 61 81e0 ed40"), [change(1, 2, "夢")], "shift_jis");
    expect(edited).toEqual(hex("8790 96b2 81e0 ed40"));
  });

  test("what cannot be written faithfully is refused", async () => {
    await expect(edit("a", [change(0, 1, "é夢")], "windows-1252")).rejects.toThrow(
      'a.yume: "夢" cannot be written in windows-1252',
    );
    await expect(edit("a🌙", [change(0, 2)])).rejects.toThrow("would change other characters");
  });

  test("rounds of edits to the bytes agree with the same edits to the text", async () => {
    const folder = createFolder();
    const textOf = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 12 });
    const round = fc.array(fc.tuple(fc.nat(3), fc.nat(3), textOf("x", "表", "\n")));
    const storage = fc.constantFrom(
      ["utf-8", ""],
      ["utf-8", "\ufeff"],
      ["utf-16le", "\ufeff"],
      ["utf-16be", "\ufeff"],
      ["shift_jis", ""],
    );
    const agrees = async (source, [encoding, mark], plans) => {
      const document = await read(folder, iconv.encode(mark + source, encoding), encoding);
      expect(Buffer.from(encodeEdited(document, []))).toEqual(document.bytes);
      let { text } = document;
      const rounds = plans.map((plan) => {
        let at = 0;
        const forward = (by) => (at = Math.min(at + by, text.length));
        const changes = plan.map(([gap, size, added]) =>
          change(forward(gap), forward(size), added),
        );
        text = changes.reduceRight(
          (all, c) => all.slice(0, c.start) + c.text + all.slice(c.end),
          text,
        );
        return changes;
      });
      const { markLength } = document;
      const edited = await read(folder, encodeEdited(document, rounds), encoding);
      expect(edited).toMatchObject({ text, encoding, markLength });
    };
    const source = textOf("a", "夢", "\n", "\r", "\r\n");
    await fc.assert(
      fc.asyncProperty(source, storage, fc.array(round, { maxLength: 3 }), agrees),
      runs(300),
    );
  });

  test("a replaced file is a new one with the old permissions, and a link stays", async () => {
    const folder = createFolder({ "a.yume": "old" });
    chmodSync(folder.path("a.yume"), 0o766);
    symlinkSync("a.yume", folder.path("link.yume"));
    const before = statSync(folder.path("a.yume"));
    await replaceFile(folder.path("link.yume"), Buffer.from("new"));
    const after = statSync(folder.path("a.yume"));
    expect(folder.read("a.yume")).toBe("new");
    expect(after.mode).toBe(before.mode);
    expect(after.ino).not.toBe(before.ino);
    expect(lstatSync(folder.path("link.yume")).isSymbolicLink()).toBe(true);
    expect(readdirSync(folder.path()).sort()).toEqual(["a.yume", "link.yume"]);
  });
});

test.each([
  ["windows-1252", "€\x81\x8d\x8f\x90\x9dÿ", "80818d8f909dff"],
  ["cp1250", "\x81\x83\x98Ł", "818398a3"],
  ["windows-1251", "\x98я", "98ff"],
])("%s has the bytes that Windows leaves unused", (encoding, text, hex) => {
  const bytes = Buffer.from(hex, "hex");
  const folder = createFolder({
    "a.yume": Buffer.concat([bytes, Buffer.from("$$bold()$$"), bytes]),
  });
  folder.yume(["render", "a.yume", "--encoding", encoding, "--to", "text", "-o", "a.txt"]);
  expect(folder.read("a.txt")).toBe(`${text}${text}\n`);
  expect(folder.yume(["lint", "--fix", "--encoding", encoding]).status).toBe(0);
  expect(folder.bytes("a.yume")).toEqual(Buffer.concat([bytes, bytes]));
});

test("--out writes through links that lead to no file yet", () => {
  const folder = createFolder({ "a.yume": "a", "site/keep": "" });
  symlinkSync("next.html", folder.path("site/out.html"));
  symlinkSync("../real.html", folder.path("site/next.html"));
  expect(folder.yume(["render", "a.yume", "-o", "site/out.html"]).status).toBe(0);
  expect(folder.read("real.html")).toBe("a\n");
  expect(lstatSync(folder.path("site/out.html")).isSymbolicLink()).toBe(true);
});
