import { shared } from "../scope";
import type { CreateId, DslContext, TextToken, TokenDraft } from "../types/token";

/** The options of `createEasyStableId`. */
export interface EasyStableIdOptions {
  /** The text at the start of every id. Default: `"s"`. */
  prefix?: string;
  /**
   * Returns the string to hash for a token. Default: the token's type and value, including those of
   * its descendants.
   */
  fingerprint?: (token: TokenDraft) => string;
  /**
   * Whether the numbering of equal tokens restarts in each parse (`"parse"`) or continues across
   * parses (`"lifetime"`). Default: `"parse"`.
   */
  disambiguationScope?: "parse" | "lifetime";
}

// 32-bit FNV-1a.
const OFFSET_BASIS = 0x811c9dc5;
const mix = (hash: number, unit: number): number => Math.imul(hash ^ unit, 0x01000193);

function mixText(hash: number, text: string): number {
  for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i));
  return hash;
}

function mixHash(hash: number, other: number): number {
  for (let shift = 0; shift < 32; shift += 8) hash = mix(hash, (other >>> shift) & 0xff);
  return hash;
}

/** Hashes tokens by content. It remembers each list, so a parent does not read its children again. */
class ContentHasher {
  private readonly lists = new WeakMap<TextToken[], number>();

  hash(draft: TokenDraft): number {
    if (Array.isArray(draft.value)) this.hashLists(draft.value);
    return this.mixToken(OFFSET_BASIS, draft);
  }

  private mixToken(hash: number, { type, value }: TokenDraft): number {
    const typed = mixText(hash, `${type}:`);
    return Array.isArray(value)
      ? mixHash(typed, this.lists.get(value) ?? OFFSET_BASIS)
      : mixText(typed, String(value));
  }

  private hashLists(root: TextToken[]): void {
    const parentsFirst = new Set([root]);
    for (const list of parentsFirst) {
      for (const { value } of list) {
        if (Array.isArray(value) && !this.lists.has(value)) parentsFirst.add(value);
      }
    }
    for (const list of [...parentsFirst].reverse()) {
      const hash = list.reduce(
        (hash, token, index) => this.mixToken(index > 0 ? mixText(hash, ",") : hash, token),
        OFFSET_BASIS,
      );
      this.lists.set(list, hash);
    }
  }
}

/**
 * Returns a `createId` function that derives each id from the token's content, so an edit elsewhere
 * does not change the id. Equal tokens get the suffixes `-1`, `-2` and so on, in order. The hash is
 * short, so use these ids as UI keys and not as database keys.
 */
export function createEasyStableId(options: EasyStableIdOptions = {}): CreateId {
  const { prefix = "s", fingerprint, disambiguationScope = "parse" } = options;
  const hasher = new ContentHasher();
  const lifetimeCounts = new Map<number, number>();
  const countsByParse = new WeakMap<DslContext, Map<number, number>>();

  function currentCounts(): Map<number, number> {
    const parse = shared.scope.context;
    if (disambiguationScope === "lifetime" || parse?.createId !== createId) return lifetimeCounts;
    if (!countsByParse.has(parse)) countsByParse.set(parse, new Map());
    return countsByParse.get(parse)!;
  }

  function createId(draft: TokenDraft): string {
    const hash = fingerprint ? mixText(OFFSET_BASIS, fingerprint(draft)) : hasher.hash(draft);
    const counts = currentCounts();
    const repeats = counts.get(hash) ?? 0;
    counts.set(hash, repeats + 1);
    return `${prefix}-${(hash >>> 0).toString(36)}${repeats > 0 ? `-${repeats}` : ""}`;
  }
  return createId;
}
