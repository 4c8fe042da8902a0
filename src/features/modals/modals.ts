import { isPanelSlot } from '../../children/children.js';
import type { Extension } from '../../contracts/extension.js';
import { slotHolding } from '../../dom/flat-tree.js';
import type { Needs } from '../feature.js';

type Parts = Needs<'panels' | 'selection'>;

const keepFromPage = (event: Event): void => event.stopImmediatePropagation();

/**
 * A modal dialog in a hidden panel can't be seen, yet keeps the page inert. So it steps aside with
 * its panel, without the page hearing of a `close`, and is modal again when the panel returns.
 */
export default class Modals implements Extension {
  readonly #core: Parts;
  /** Lowest first. */
  readonly #dialogs = new Set<HTMLDialogElement>();
  readonly #aside = new WeakSet<HTMLDialogElement>();

  constructor(core: Parts) {
    this.#core = core;
  }

  note(dialog: HTMLDialogElement): void {
    if (this.#dialogs.has(dialog) || !dialog.matches(':modal')) return;
    this.#dialogs.add(dialog);
    this.#core.host.requestUpdate();
  }

  hostUpdated(): void {
    const { host, panels, selection } = this.#core;
    for (const dialog of this.#dialogs) {
      const slot = slotHolding(host, dialog);
      const isHidden = isPanelSlot(slot) && slot !== selection.selected && !this.#isInBar(dialog);
      const isAside = this.#aside.has(dialog) && !dialog.open;
      if (!dialog.isConnected || !(isAside || dialog.matches(':modal'))) {
        this.#dialogs.delete(dialog);
      } else if (isHidden && !isAside) {
        this.#aside.add(dialog);
        dialog.addEventListener('close', keepFromPage, { capture: true, once: true });
        dialog.close();
        panels.focus();
      } else if (!isHidden && isAside) {
        this.#aside.delete(dialog);
        dialog.showModal();
      }
    }
  }

  /** `bar-accessory` is a panel's name only if a tab has that value. */
  #isInBar(dialog: Element): boolean {
    return slotHolding(this.#core.host, dialog) === 'bar-accessory' && dialog.checkVisibility();
  }
}
