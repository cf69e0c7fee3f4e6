// Joins the editor, the saved text and the link. A keystroke only restarts a timer: the text is read,
// saved and handed to React when the typing pauses.
import {
  DEFAULT_SETTINGS,
  isSameDocument,
  type PlaygroundDocument,
  type Settings,
} from "./document/document";
import { fromFragment, type LinkError, toFragment } from "./document/link";
import { type Sample, sampleOf, samples, textOf } from "./document/samples";
import { load, save, UNREADABLE_KEY } from "./document/storage";
import { Editor } from "./editor";
import { createLanguage, type Language } from "./language";

export interface Notice {
  text: string;
  isProblem?: boolean;
}

export interface WorkspaceState {
  document: PlaygroundDocument;
  language: Language;
  notice?: Notice;
  /** The visitor's own document, while a link or a sample has taken its place. */
  setAside?: PlaygroundDocument;
  /** Whether the document came from a link or a sample, and is not saved until it is edited. */
  isGuest: boolean;
}

const CANNOT_SAVE: Notice = {
  text: "Your text is not being saved: this browser’s storage is full or turned off. A link will keep it.",
  isProblem: true,
};
const CANNOT_LOAD: Notice = {
  text: `The saved text is damaged, or from a newer playground. If you edit, it is kept in local storage as “${UNREADABLE_KEY}”.`,
  isProblem: true,
};

/** A long text takes long to show, so it waits for more than the gap between two keys. */
const pauseFor = (length: number): number => Math.min(20 + length / 500, 250);

const setFragment = (fragment: string): void =>
  history.replaceState(null, "", location.pathname + location.search + fragment);

export class Workspace {
  readonly editor = new Editor(() => this.#onEdit());
  readonly #listeners = new Set<() => void>();
  #state: WorkspaceState;
  #timer: number | undefined;

  constructor() {
    const saved = load();
    const document =
      typeof saved === "object"
        ? saved
        : { text: textOf(samples[0], DEFAULT_SETTINGS.prefix), ...DEFAULT_SETTINGS };
    const notice = saved === "unreadable" ? CANNOT_LOAD : undefined;
    this.#state = { document, language: createLanguage(document), notice, isGuest: false };
    this.editor.open(document.text, this.#state.language);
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
    this.#set({ document: { ...this.#state.document, text: this.editor.text }, isGuest: false });
    this.#keep();
  }

  change(settings: Partial<Settings>): void {
    this.flush();
    const before = this.#state.document;
    const document = { ...before, ...settings };
    // A sample follows the prefix. The visitor's own words are never rewritten.
    const sample = sampleOf(before);
    if (sample) document.text = textOf(sample, document.prefix);

    const language = createLanguage(document);
    if (document.text === before.text) this.editor.setLanguage(language);
    else this.editor.open(document.text, language);
    this.#set({ document, language });
    this.#keep();
  }

  openSample(sample: Sample): void {
    const { prefix, shorthand, off } = this.#state.document;
    this.#visit({ text: textOf(sample, prefix), mode: sample.mode, prefix, shorthand, off });
    if (!this.#state.setAside) this.#set({ isGuest: false });
    this.#keep();
  }

  /** Opens the link in the address bar, if there is one. */
  async openLink(): Promise<void> {
    const fragment = location.hash;
    if (fragment === "") return;
    try {
      const document = await fromFragment(fragment);
      if (fragment !== location.hash || isSameDocument(document, this.#state.document)) return;
      this.#visit(document);
      // Taking in a last edit clears the address bar.
      setFragment(fragment);
    } catch (error) {
      const text = `${(error as LinkError).message} Your saved text is unchanged.`;
      this.notify({ text, isProblem: true });
    }
  }

  /** Brings back the document that was set aside. */
  goBack(): void {
    this.flush();
    const { setAside, document, isGuest } = this.#state;
    if (!setAside) return;
    // Edits to what took its place are the visitor's work too.
    this.#show(setAside, { setAside: isGuest ? undefined : document, isGuest: false });
    this.#keep();
  }

  async share(): Promise<void> {
    this.flush();
    try {
      setFragment(await toFragment(this.#state.document));
    } catch (error) {
      return this.notify({ text: (error as LinkError).message, isProblem: true });
    }
    try {
      await navigator.clipboard.writeText(location.href);
      this.notify({ text: "Link copied. It holds the whole text, and nothing was uploaded." });
    } catch {
      this.notify({ text: "The link is in the address bar. Copy it from there." });
    }
  }

  notify(notice: Notice | undefined): void {
    this.#set({ notice });
  }

  forgetSetAside(): void {
    this.#set({ setAside: undefined });
  }

  #onEdit(): void {
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.flush(), pauseFor(this.editor.length));
  }

  #visit(guest: PlaygroundDocument): void {
    this.flush();
    const { document, isGuest, setAside } = this.#state;
    const isOwnWork = !isGuest && document.text !== "" && !sampleOf(document);
    this.#show(guest, { setAside: isOwnWork ? document : setAside, isGuest: true });
  }

  #show(document: PlaygroundDocument, rest: Partial<WorkspaceState>): void {
    const language = createLanguage(document);
    this.editor.open(document.text, language);
    this.#set({ document, language, notice: undefined, ...rest });
  }

  /** After a change the link is out of date, and a reload must show the saved text instead. */
  #keep(): void {
    if (location.hash !== "") setFragment("");
    const { document, isGuest, notice } = this.#state;
    if (!isGuest && !save(document)) this.notify(CANNOT_SAVE);
    else if (notice) this.notify(undefined);
  }

  #set(changes: Partial<WorkspaceState>): void {
    this.#state = { ...this.#state, ...changes };
    for (const listener of this.#listeners) listener();
  }
}
