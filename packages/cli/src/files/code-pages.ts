// Windows leaves a few bytes from 0x80 to 0x9F unused in its code pages, and iconv-lite refuses them.
// In the Encoding Standard each is the control character of the same number.

import iconv from "iconv-lite";

const WINDOWS_CODE_PAGE = /^(?:windows|win|cp|xcp|dos)?(?:125\d|874)$/;
const [FIRST, LAST] = [0x80, 0x9f];

function unusedBytesOf(encoding: string): Set<number> {
  const bytes = Array.from({ length: LAST - FIRST + 1 }, (_, index) => FIRST + index);
  const text = iconv.decode(Buffer.from(bytes), encoding);
  return new Set(bytes.filter((_, index) => text[index] === "\ufffd"));
}

const unusedByEncoding = new Map<string, Set<number>>();

function isUnused(byte: number, encoding: string): boolean {
  if (!unusedByEncoding.has(encoding)) unusedByEncoding.set(encoding, unusedBytesOf(encoding));
  return unusedByEncoding.get(encoding)!.has(byte);
}

/** @param bareName In lower case, with only its letters and digits. */
export const isCodePage = (bareName: string): boolean => WINDOWS_CODE_PAGE.test(bareName);

// Each byte is one UTF-16 unit, so an offset is the same on both sides.

export const decodeCodePage = (bytes: Buffer, encoding: string): string =>
  iconv
    .decode(bytes, encoding)
    .replace(/\ufffd/g, (unknown, at: number) =>
      isUnused(bytes[at], encoding) ? String.fromCharCode(bytes[at]) : unknown,
    );

export function encodeCodePage(text: string, encoding: string): Buffer {
  const bytes = iconv.encode(text, encoding);
  for (const { 0: control, index } of text.matchAll(/[\x80-\x9f]/g)) {
    if (isUnused(control.charCodeAt(0), encoding)) bytes[index] = control.charCodeAt(0);
  }
  return bytes;
}
