import type { Extension } from '../../contracts/extension.js';
import { listenOnWindow } from '../../dom/listen.js';
import { itemChanged, plainName } from '../../item/protocol.js';
import type { Needs } from '../feature.js';
import { printStyles } from './print.styles.js';

type Parts = Needs<'children' | 'panels' | 'tabs' | 'updateNow'>;

/** Shared, because a host in a template that is built for the occasion hears no event. */
let isPrinting = false;

/** The browser lays out the paper before a host that was only just stamped would update. */
function updateHostsIn(parent: Element): void {
  for (const element of parent.querySelectorAll('[data-stamped] *')) {
    if (itemChanged in element) (element as unknown as { performUpdate(): void }).performUpdate();
  }
}

/** Prints a panel that scrolls whole, and with `print="all"` every panel under its label. */
export default class Print implements Extension {
  static styles = [printStyles];

  readonly #core: Parts;
  #headings: HTMLElement[] = [];

  constructor(core: Parts) {
    this.#core = core;
    listenOnWindow(core.host, ['beforeprint', 'afterprint'], ({ type }) => {
      isPrinting = type === 'beforeprint';
      if (core.host.print === 'all') core.updateNow();
    });
  }

  guests(): readonly string[] {
    const { host, children, tabs } = this.#core;
    if (!isPrinting || host.print !== 'all') return [];
    return tabs.shown
      .map((tab) => tab.value)
      .filter((value) => children.bySlot.has(value) && tabs.isSelectable(value));
  }

  hostUpdated(): void {
    const { host, panels, tabs } = this.#core;
    for (const heading of this.#headings) {
      heading.parentElement?.style.removeProperty('order');
      heading.remove();
    }
    this.#headings = this.guests().map((value, index) => {
      const heading = host.ownerDocument.createElement('div');
      const { element } = panels.slot(value);
      Object.assign(heading, { className: 'heading', role: 'heading' });
      heading.textContent = tabs.byValue.get(value)?.item[plainName] ?? value;
      // Frames are in the order of their first visit, and moving one would reset its scrollers.
      element.style.order = `${index}`;
      element.prepend(heading);
      return heading;
    });
    if (this.#headings.length) updateHostsIn(host);
  }
}
