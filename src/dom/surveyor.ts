/** Reads layout, and returns a function that writes. All surveys read before any of them writes. */
export type Survey = () => () => void;

/** Keyed by document, because an iframe keeps its window object through a reload. */
const surveyors = new WeakMap<Document, Surveyor>();

function runTogether(surveys: Iterable<Survey>): void {
  for (const write of [...new Set(surveys)].map((read) => read())) write();
}

/**
 * Reads layout in the next microtask, and resolves in the one after. Hosts that switch together
 * then all read before any of them goes on to write.
 */
export const readTogether = <Result>(read: () => Result): Promise<Result> =>
  Promise.resolve().then(read);

/** Runs all of a window's surveys together, so that a page of hosts is laid out once. */
export class Surveyor {
  readonly #view: Window;
  readonly #observer: ResizeObserver;
  readonly #byBox = new WeakMap<Element, Set<Survey>>();
  readonly #bySurvey = new WeakMap<Survey, Set<Element>>();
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
      runTogether(entries.flatMap(({ target }) => [...(this.#byBox.get(target) ?? [])])),
    );
  }

  /**
   * Runs `survey` before any of `boxes` is first painted, and whenever one changes size. The list
   * replaces the survey's last one.
   */
  watch(survey: Survey, boxes: readonly Element[]): void {
    const wanted = new Set(boxes);
    for (const box of this.#bySurvey.get(survey) ?? []) {
      if (wanted.delete(box)) continue;
      const surveys = this.#byBox.get(box) as Set<Survey>;
      surveys.delete(survey);
      if (!surveys.size) this.#observer.unobserve(box);
    }
    this.#bySurvey.set(survey, new Set(boxes));
    for (const box of wanted) {
      const surveys = this.#byBox.get(box) ?? new Set();
      // The observer reports a box once when it starts on it. This survey needs that report too.
      if (surveys.size) this.#observer.unobserve(box);
      this.#byBox.set(box, surveys.add(survey));
      this.#observer.observe(box, { box: 'border-box' });
    }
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
