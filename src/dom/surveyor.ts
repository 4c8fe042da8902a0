/** Reads layout, and returns a function that writes. All surveys read before any of them writes. */
export type Survey = () => () => void;

/** Keyed by document, because an iframe keeps its window object through a reload. */
const surveyors = new WeakMap<Document, Surveyor>();

function runTogether(surveys: Iterable<Survey>): void {
  for (const write of [...new Set(surveys)].map((read) => read())) write();
}

/** Runs all of a window's surveys together, so that a page of hosts is laid out once. */
export class Surveyor {
  readonly #view: Window;
  readonly #observer: ResizeObserver;
  readonly #byBox = new WeakMap<Element, Survey>();
  #due = new Set<Survey>();

  /** The window's surveyor. In jsdom, which has no layout and no ResizeObserver, there is none. */
  static of(view: typeof window): Surveyor | undefined {
    const page = view.document;
    if (view.ResizeObserver && !surveyors.has(page)) surveyors.set(page, new Surveyor(view));
    return surveyors.get(page);
  }

  constructor(view: typeof window) {
    this.#view = view;
    this.#observer = new view.ResizeObserver((entries) =>
      runTogether(entries.flatMap(({ target }) => this.#byBox.get(target) ?? [])),
    );
  }

  /** Runs `survey` before the box is first painted, and whenever its size changes. */
  watch(box: Element, survey: Survey, options?: ResizeObserverOptions): void {
    this.#byBox.set(box, survey);
    this.#observer.observe(box, options);
  }

  /** Does nothing for a box that another survey has taken over. */
  unwatch(box: Element, survey: Survey): void {
    if (this.#byBox.get(box) !== survey) return;
    this.#byBox.delete(box);
    this.#observer.unobserve(box);
  }

  inNextFrame(survey: Survey): void {
    const isAwaited = this.#due.size > 0;
    this.#due.add(survey);
    if (isAwaited) return;
    this.#view.requestAnimationFrame(() => {
      const due = this.#due;
      this.#due = new Set();
      runTogether(due);
    });
  }
}
