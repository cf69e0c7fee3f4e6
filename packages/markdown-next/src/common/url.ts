import { unescape } from "./unescape";

const RUNS_SCRIPT = /^(?:javascript|vbscript|file|data):/i;
const RASTER_IMAGE = /^data:image\/(?:gif|png|jpeg|webp|avif)[;,]/i;
const PLAINLY_SAFE = /^(?:https?:|[/#.])/;
const INVISIBLE = /[\p{Cc}\p{Cf}\s]/gu;
const ENCODED_ASCII = /%([0-7][\da-f])/gi;

const NEEDS_ENCODING = /[^\w;/?:@&=+$,.!~*'()#%-]+|%(?![\dA-Fa-f]{2})/g;
const LONE_SURROGATE = /\p{Cs}/gu;

/** Reads the scheme more forgivingly than a browser, since the address may be decoded on its way. */
function runsScript(address: string): boolean {
  if (PLAINLY_SAFE.test(address)) return false;
  const bare = address
    .replace(ENCODED_ASCII, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replace(INVISIBLE, "");
  return RUNS_SCRIPT.test(bare) && !RASTER_IMAGE.test(bare);
}

const encode = (run: string): string => encodeURI(run.replace(LONE_SURROGATE, "\uFFFD"));

/** Percent-encodes an address in which nothing is escaped. Undefined if it would run script. */
export const safeAddress = (address: string): string | undefined =>
  runsScript(address) ? undefined : address.replace(NEEDS_ENCODING, encode);

/** The same for a link destination as written, with its escapes and character references. */
export const safeUrl = (raw: string): string | undefined => safeAddress(unescape(raw));
