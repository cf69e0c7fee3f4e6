// Each draft has a key of its own in `localStorage`. A tab writes to a key only if the value there is the
// one that the tab last saw, and takes a new key otherwise. So no tab overwrites text that it has not shown.

import { type PlaygroundDocument, readDocument, VERSION } from "./document";

/** Version 1 had one text under this very key, which is thus a draft like any other. */
const KEY_PREFIX = "yume-playground";

export interface Draft {
  key: string;
  document: PlaygroundDocument;
  /** In milliseconds since 1970, or 0 if that is not known. */
  savedAt: number;
  /** Whether it came from a link, and has not been changed. */
  isShared: boolean;
  /** The value that this tab last saw under the key. */
  stored: string | null;
}

export interface DraftList {
  /** The latest first. */
  drafts: Draft[];
  /** The keys of values that are damaged, or from a newer playground. */
  unreadable: string[];
}

// `crypto.randomUUID` is missing on a page that is served over plain HTTP.
const newKey = (): string =>
  `${KEY_PREFIX}.${crypto.getRandomValues(new Uint32Array(2)).join("-")}`;

export const newDraft = (document: PlaygroundDocument): Draft => ({
  key: newKey(),
  document,
  savedAt: 0,
  isShared: false,
  stored: null,
});

function parseDraft(key: string, stored: string): Draft | undefined {
  try {
    const value = JSON.parse(stored);
    const document = readDocument(value, value.version);
    return {
      key,
      document,
      savedAt: Number(value.savedAt) || 0,
      isShared: value.isShared === true,
      stored,
    };
  } catch {
    return undefined;
  }
}

/** Returns `undefined` if the storage is full or forbidden. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

export class Drafts {
  /** The drafts that the storage has refused, which last as long as the page. */
  readonly #unsaved = new Map<string, Draft>();

  get hasUnsaved(): boolean {
    return this.#unsaved.size > 0;
  }

  get(key: string): Draft | undefined {
    const stored = withStorage((storage) => storage.getItem(key));
    return this.#unsaved.get(key) ?? (stored ? parseDraft(key, stored) : undefined);
  }

  list(): DraftList {
    const stored = (withStorage(Object.keys) ?? []).filter((key) => key.startsWith(KEY_PREFIX));
    const list: DraftList = { drafts: [], unreadable: [] };
    for (const key of new Set([...stored, ...this.#unsaved.keys()])) {
      const draft = this.get(key);
      if (draft) list.drafts.push(draft);
      else list.unreadable.push(key);
    }
    list.drafts.sort((a, b) => b.savedAt - a.savedAt);
    return list;
  }

  /** Returns the draft as it is now. It has a new key if another tab has changed the old one. */
  save(draft: Draft): Draft {
    this.#unsaved.delete(draft.key);
    const { document, isShared } = draft;
    const savedAt = Date.now();
    const saved = withStorage((storage): Draft => {
      const key = storage.getItem(draft.key) === draft.stored ? draft.key : newKey();
      const stored = JSON.stringify({ version: VERSION, ...document, savedAt, isShared });
      storage.setItem(key, stored);
      return { key, document, savedAt, isShared, stored };
    });
    if (saved) return saved;
    this.#unsaved.set(draft.key, { ...draft, savedAt });
    return this.#unsaved.get(draft.key)!;
  }

  delete(key: string): void {
    this.#unsaved.delete(key);
    withStorage((storage) => storage.removeItem(key));
  }
}
