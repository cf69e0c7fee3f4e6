/// <reference lib="dom" />

// All that an answer does on a page, for every host: its buttons, and the loading of what it lacks.

import type { Input } from "../options";
import { ANSWER_CLASS, showAnswer, type ShownAnswer } from "../show";

const COPIED_MILLISECONDS = 2000;

export class Controller {
  /** What is on the page. */
  private shown: ShownAnswer | undefined = undefined;
  private root: Element | undefined = undefined;
  private revision = 0;
  /** React detaches an answer that it hides, and a load may end meanwhile. */
  private hasMissedRefresh = false;
  private timer: ReturnType<typeof setTimeout> | undefined = undefined;

  /** @param showAgain Has the host call `next` and `commit` again, with the same props. */
  constructor(
    private readonly idPrefix: string,
    private readonly showAgain: () => void,
  ) {}

  /** Works out what to show. A host may drop the result. */
  next(props: Input, mayUseLoaded: boolean): ShownAnswer {
    const { idPrefix, revision } = this;
    return showAnswer(props, { idPrefix, revision, mayUseLoaded }, this.shown);
  }

  /** The host calls it once a result of `next` is on the page. */
  commit(shown: ShownAnswer): void {
    this.shown = shown;
    const { wanted, asked } = shown.memory;
    for (const resource of wanted) {
      asked.add(resource);
      resource.load().then(this.refresh, this.report);
    }
    wanted.clear();
  }

  attach(root: Element): void {
    this.root = root;
    // A widget may stop the event, and the reader's choice must be known before `details` toggles.
    root.addEventListener("click", this.onClick, true);
    if (this.hasMissedRefresh) this.refresh();
  }

  detach(): void {
    this.root?.removeEventListener("click", this.onClick, true);
    this.root = undefined;
  }

  private readonly refresh = (): void => {
    this.revision++;
    this.hasMissedRefresh = !this.root;
    if (this.root) this.showAgain();
  };

  private readonly report = (error: unknown): void => {
    if (this.root) (this.shown!.props.onError ?? console.error)(error);
  };

  private readonly onClick = ({ target }: Event): void => {
    const control = (target as Element).closest<HTMLElement>(
      "button[data-copy], summary[data-toggle]",
    );
    // A widget may hold an answer of its own.
    if (!control || control.closest(`.${ANSWER_CLASS}[aria-busy]`) !== this.root) return;
    const { copy, toggle } = control.dataset;
    if (copy) this.copy(copy).catch(this.report);
    else this.shown!.memory.toggled.set(toggle!, !(control.parentNode as HTMLDetailsElement).open);
  };

  private async copy(id: string): Promise<void> {
    const { memory } = this.shown!;
    if (!navigator.clipboard)
      throw new Error("Cannot copy: only a page on https or localhost has a clipboard");
    await navigator.clipboard.writeText(memory.sources.get(id)!);
    const mark = (copied?: string): void => {
      memory.copied = copied;
      this.refresh();
    };
    mark(id);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => mark(), COPIED_MILLISECONDS);
  }
}
