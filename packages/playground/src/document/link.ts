import { type PlaygroundDocument, readDocument, VERSION } from "./document";

/** A short link can inflate a thousandfold, so reading stops here. */
export const MAX_LINK_BYTES = 2_000_000;
/** The longest URL that Chromium opens is 2 MiB. */
const MAX_FRAGMENT_LENGTH = 2_000_000;

const LIMIT = `${MAX_LINK_BYTES / 1e6} MB`;
const LINK = /^#v(\d{1,9})=(.*)$/s;

/** Any other fragment names a place in the preview. */
export const isLink = (fragment: string): boolean => /^#v\d+(?:=|$)/.test(fragment);

/** An error whose message is for the visitor. */
export class LinkError extends Error {}

const toBase64Url = (bytes: Uint8Array): string =>
  btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replaceAll("=", "");

const fromBase64Url = (text: string): Uint8Array<ArrayBuffer> =>
  Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (byte) =>
    byte.charCodeAt(0),
  );

/** Small slices, because the browser inflates a whole chunk before anyone can count the result. */
function inSlices(bytes: Uint8Array<ArrayBuffer>): ReadableStream<BufferSource> {
  let offset = 0;
  return new ReadableStream({
    pull(controller) {
      if (offset < bytes.length) controller.enqueue(bytes.subarray(offset, (offset += 4096)));
      else controller.close();
    },
  });
}

async function inflate(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  const reader = inSlices(bytes).pipeThrough(new DecompressionStream("deflate")).getReader();
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let text = "";
  for (let size = 0; ;) {
    const { done, value } = await reader.read();
    if (done) return text + decoder.decode();
    size += value.length;
    if (size > MAX_LINK_BYTES) {
      await reader.cancel();
      throw new LinkError(`The text of this link is over the limit of ${LIMIT}.`);
    }
    text += decoder.decode(value, { stream: true });
  }
}

/** The fragment that shares `document`, with its `#`. */
export async function toFragment(document: PlaygroundDocument): Promise<string> {
  const json = new Blob([JSON.stringify(document)]);
  if (json.size <= MAX_LINK_BYTES) {
    const deflated = new Response(json.stream().pipeThrough(new CompressionStream("deflate")));
    const fragment = `#v${VERSION}=${toBase64Url(new Uint8Array(await deflated.arrayBuffer()))}`;
    if (fragment.length <= MAX_FRAGMENT_LENGTH) return fragment;
  }
  throw new LinkError(`This text is too long for a link. The limit is ${LIMIT}.`);
}

/** The document that `fragment` shares. Rejects only with a `LinkError`. */
export async function fromFragment(fragment: string): Promise<PlaygroundDocument> {
  const [, version, payload] = LINK.exec(fragment) ?? [];
  if (Number(version) > VERSION) {
    throw new LinkError(`This link was made by a newer playground (format ${version}).`);
  }
  const damaged = "This link is damaged. It may have been cut short when it was copied.";
  if (version === undefined) throw new LinkError(damaged);
  try {
    return readDocument(JSON.parse(await inflate(fromBase64Url(payload))), Number(version));
  } catch (cause) {
    throw cause instanceof LinkError ? cause : new LinkError(damaged, { cause });
  }
}
