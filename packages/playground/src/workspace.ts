// Joins the editor, the drafts and the link. A sample or a link never takes the place of a draft: it
// opens as another. A keystroke only restarts a timer, and the text is saved and shown when typing pauses.
import {
  DEFAULT_SETTINGS,
  isSameDocument,
  type PlaygroundDocument,
  type Settings,
} from "./document/document";
import { type Draft, Drafts, newDraft } from "./document/drafts";
import { fromFragment, isLink, type LinkError, toFragment } from "./document/link";
import { documentOf, type Sample, sampleOf, samples, textOf } from "./document/samples";
import { Editor } from "./editor";
import { createLanguage, type Language } from "./language";

export interface Notice {
  text: string;
  isProblem?: boolean;
  /** Saves the open draft again. */
  keep?(): void;
}

export interface WorkspaceState {
  draft: Draft;
  language: Language;
  notice?: Notice;
  /** Counts the documents that were opened, so that the output can start afresh for each. */
  opened: number;
}

/** What the tab's entry in the history remembers, so that a reload shows the same document. */
interface Bookmark {
  key: string;
  sample?: string;
}

const CANNOT_SAVE: Notice = {
  text: "Your text is not being saved, because this browser’s storage is full or turned off. Delete a draft, or use Share to keep the text in a link.",
  isProblem: true,
};
const CANNOT_LOAD: Notice = {
  text: "Your saved text is damaged, or from a newer playground. It stays in local storage, unchanged.",
  isProblem: true,
};

/** A long text takes long to show, so it waits for more than the gap between two keys. */
const pauseFor = (length: number): number => Math.min(20 + length / 500, 250);

const blankDraft = (): Draft => newDraft({ text: "", ...DEFAULT_SETTINGS });

export class Workspace {
  readonly editor = new Editor(() => this.#onEdit());
  readonly drafts = new Drafts();
  readonly #listeners = new Set<() => void>();
  #state: WorkspaceState;
  #timer: number | undefined;

  constructor() {
    const { drafts, unreadable } = this.drafts.list();
    const draft =
      this.#bookmarked() ??
      drafts.find(({ isShared }) => !isShared) ??
      newDraft(documentOf(samples[0]));
    const notice = drafts.length === 0 && unreadable.length > 0 ? CANNOT_LOAD : undefined;
    this.#state = { draft, language: createLanguage(draft.document), notice, opened: 0 };
    this.editor.open(draft.key, draft.document.text, this.#state.language);
    this.#bookmark(location.hash);
  }

  readonly getState = (): WorkspaceState => this.#state;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  /** Takes in the edits that are waiting for a pause. */
  flush(): void {
    if (this.#timer === undefined) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#save({ ...this.#state.draft.document, text: this.editor.text });
  }

  change(settings: Partial<Settings>): void {
    this.flush();
    const before = this.#state.draft.document;
    const document = { ...before, ...settings };
    // A sample follows the prefix. The visitor's own text is never rewritten.
    const sample = sampleOf(before);
    if (sample) document.text = textOf(sample, document.prefix);

    const language = createLanguage(document);
    this.editor.adopt(document.text);
    this.editor.setLanguage(language);
    this.#set({ language });
    this.#save(document);
  }

  openBlank(): void {
    this.#open(blankDraft());
  }

  /** A sample is saved only once it is changed. */
  openSample(sample: Sample): void {
    this.#open(newDraft(documentOf(sample)));
  }

  openDraft(key: string): void {
    this.flush();
    const draft = this.drafts.get(key);
    if (draft) this.#open(draft);
  }

  /** Opens the link in the page's URL, if there is one, and keeps it as a draft. */
  async openLink(): Promise<void> {
    const fragment = location.hash;
    if (!isLink(fragment)) return;
    try {
      const document = await fromFragment(fragment);
      if (fragment !== location.hash) return;
      this.flush();
      const known = this.drafts
        .list()
        .drafts.find((each) => isSameDocument(each.document, document));
      this.#open(known ?? this.drafts.save({ ...newDraft(document), isShared: true }), fragment);
    } catch (error) {
      this.notify({
        text: `${(error as LinkError).message} Your drafts are unchanged.`,
        isProblem: true,
      });
    }
  }

  deleteDraft(key: string): void {
    this.flush();
    this.drafts.delete(key);
    if (key !== this.#state.draft.key) return this.notify(this.#storageNotice());
    this.#open(this.drafts.list().drafts[0] ?? blankDraft());
  }

  /** Shows what another tab has saved. If this tab has edits of its own, they become another draft. */
  followStorage(key: string | null): void {
    const { draft: before } = this.#state;
    if ((key ?? before.key) !== before.key || before.stored === null || this.#timer !== undefined)
      return;
    const draft = this.drafts.get(before.key);
    if (!draft) {
      const keep = (): void => this.#save(this.#state.draft.document);
      return this.notify({ text: "This draft was deleted in another tab.", isProblem: true, keep });
    }
    const language = createLanguage(draft.document);
    this.editor.adopt(draft.document.text);
    this.editor.setLanguage(language);
    this.#set({ draft, language });
  }

  /** Back and Forward lead to the document that the tab showed there. */
  followHistory(): void {
    const key: string | undefined = history.state?.key;
    const draft = !isLink(location.hash) && key !== this.#state.draft.key && this.#bookmarked();
    if (draft) this.#open(draft);
  }

  async share(): Promise<void> {
    this.flush();
    try {
      this.#bookmark(await toFragment(this.#state.draft.document));
    } catch (error) {
      return this.notify({ text: (error as LinkError).message, isProblem: true });
    }
    try {
      await navigator.clipboard.writeText(location.href);
      this.notify({ text: "Link copied. It contains the whole text, and nothing was uploaded." });
    } catch {
      this.notify({ text: "The link is in the address bar. Copy it from there." });
    }
  }

  notify(notice: Notice | undefined): void {
    this.#set({ notice });
  }

  #onEdit(): void {
    // A reload before the pause must not open the link again.
    if (location.hash !== "") this.#bookmark("");
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.flush(), pauseFor(this.editor.length));
  }

  #open(draft: Draft, fragment = ""): void {
    this.flush();
    const language = createLanguage(draft.document);
    this.editor.park(this.#state.draft.key);
    this.editor.open(draft.key, draft.document.text, language);
    this.#set({ draft, language, notice: this.#storageNotice(), opened: this.#state.opened + 1 });
    this.#bookmark(fragment);
  }

  #save(document: PlaygroundDocument): void {
    const draft = this.drafts.save({ ...this.#state.draft, document, isShared: false });
    this.#set({ draft, notice: this.#storageNotice() });
    // After a change the link is out of date. Browsers limit how often the history may be written.
    if (location.hash !== "" || history.state?.key !== draft.key) this.#bookmark("");
  }

  #storageNotice(): Notice | undefined {
    return this.drafts.hasUnsaved ? CANNOT_SAVE : undefined;
  }

  #bookmarked(): Draft | undefined {
    const bookmark: Bookmark | null = history.state;
    if (!bookmark) return undefined;
    const sample = samples.find(({ name }) => name === bookmark.sample);
    return this.drafts.get(bookmark.key) ?? (sample && newDraft(documentOf(sample)));
  }

  #bookmark(fragment: string): void {
    const { key, document } = this.#state.draft;
    const bookmark: Bookmark = { key, sample: sampleOf(document)?.name };
    history.replaceState(bookmark, "", location.pathname + location.search + fragment);
  }

  #set(changes: Partial<WorkspaceState>): void {
    this.#state = { ...this.#state, ...changes };
    for (const listener of this.#listeners) listener();
  }
}
