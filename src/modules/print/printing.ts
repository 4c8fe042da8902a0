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

/**
 * Renders the Lit elements inside `element` now. The browser lays out the printed page before the
 * microtask in which they would render.
 */
function finishRendering(element: Element): void {
  (element as { performUpdate?(): void }).performUpdate?.();
  for (const child of flatChildren(element)) if (isElement(child)) finishRendering(child);
}

/**
 * Whether Chromium's `print()` has paused the page. It then calls no listeners but those for
 * `beforeprint` and `afterprint`.
 */
function isPaused(): boolean {
  const probe = new EventTarget();
  probe.addEventListener('probe', (event) => event.preventDefault());
  return probe.dispatchEvent(new Event('probe', { cancelable: true }));
}

const byDocument = new WeakMap<Document, Printing>();

/** Tracks whether one window is printing, and updates its hosts when that changes. */
export class Printing {
  isOn = false;
  /**
   * The connected hosts with `print="all"`. A host in a panel that is attached for printing is
   * added while `#setPrinting` loops over this set, and so is updated too.
   */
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
      // Inside `window.print()`. If it has paused the page, printing is over when the call returns,
      // so don't wait for `afterprint`.
      if (this.#isInCall) return void (this.#hasBegun &&= !isPaused());
      if (this.#hasBegun && isPaused()) for (const { host } of this.hosts) warn(host, PAUSED);
      this.#setPrinting(this.#hasBegun);
    });
    // Wrap `print()` to attach the panels before it pauses the page. Custom elements and frameworks
    // can't render during the pause.
    const print = view.print?.bind(view);
    view.print = () => {
      this.#setPrinting(true);
      this.#isInCall = true;
      try {
        print();
      } finally {
        this.#isInCall = false;
        this.#setPrinting(this.#hasBegun);
      }
    };
  }

  #setPrinting(isOn: boolean): void {
    if (isOn === this.isOn) return;
    this.isOn = isOn;
    Object.assign(this.#page, { [isPrinting]: isOn });
    for (const { host, updateNow } of this.hosts) {
      updateNow();
      if (isOn) finishRendering(host);
    }
  }
}
