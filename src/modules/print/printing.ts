import { isPrinting } from './is-printing.js';
import { flatChildren, isElement } from '../../dom/flat-tree.js';
import { listen } from '../../dom/listen.js';
import { warn } from '../../dom/warn.js';

/** A host that prints all its panels. */
export interface Printable {
  readonly host: Element;
  readonly updateNow: () => void;
}

const PAUSED =
  'print="all" can\'t build components while a saved copy of print() pauses the page. ' +
  'Call window.print() itself.';

/** The browser lays the paper out before any microtask, which is when Lit elements would render. */
function finishRendering(element: Element): void {
  (element as { performUpdate?(): void }).performUpdate?.();
  for (const child of flatChildren(element)) if (isElement(child)) finishRendering(child);
}

/** While Chromium's `print()` runs, no listener does but those for its own two events. */
function isPaused(): boolean {
  const probe = new EventTarget();
  probe.addEventListener('probe', (event) => event.preventDefault());
  return probe.dispatchEvent(new Event('probe', { cancelable: true }));
}

const byDocument = new WeakMap<Document, Printing>();

/** Knows whether a window is printing, whichever hosts come and go meanwhile. */
export class Printing {
  isOn = false;
  /** The connected ones. One that is built for the occasion joins while the others are gone through. */
  readonly hosts = new Set<Printable>();

  readonly #page: Document;
  #isInCall = false;
  /** Whether the browser is between `beforeprint` and `afterprint`. */
  #hasBegun = false;

  static of(view: Window): Printing {
    const printing = byDocument.get(view.document) ?? new Printing(view);
    byDocument.set(view.document, printing);
    return printing;
  }

  constructor(view: Window) {
    this.#page = view.document;
    listen(view, ['beforeprint', 'afterprint'], ({ type }) => {
      this.#hasBegun = type === 'beforeprint';
      // A call that pauses the page has printed by the time it returns.
      if (this.#isInCall) return void (this.#hasBegun &&= !isPaused());
      if (this.#hasBegun && isPaused()) for (const { host } of this.hosts) warn(host, PAUSED);
      this.#turn(this.#hasBegun);
    });
    // Constructors and frameworks need the page to be running, so the panels are built before the pause.
    const print = view.print?.bind(view);
    view.print = () => {
      this.#turn(true);
      this.#isInCall = true;
      try {
        print();
      } finally {
        this.#isInCall = false;
        this.#turn(this.#hasBegun);
      }
    };
  }

  #turn(isOn: boolean): void {
    if (isOn === this.isOn) return;
    this.isOn = isOn;
    Object.assign(this.#page, { [isPrinting]: isOn });
    for (const { host, updateNow } of this.hosts) {
      updateNow();
      if (isOn) finishRendering(host);
    }
  }
}
