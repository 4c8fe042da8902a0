import type { Core } from '../../core/core.js';
import type { Part } from '../../core/module.js';
import { windowOf } from '../../dom/listen.js';
import { plainName } from '../../item/protocol.js';
import { printStyles } from './print.styles.js';
import { Printing } from './printing.js';

/**
 * Prints the whole of a scrolling panel. With `print="all"`, prints every panel under its tab's
 * label.
 */
export default class Print implements Part {
  static styles = [printStyles];

  readonly #core: Core;
  #joined?: Printing;
  #headings: HTMLElement[] = [];

  constructor(core: Core) {
    this.#core = core;
  }

  hostDisconnected(): void {
    this.#joined?.hosts.delete(this.#core);
  }

  get #printing(): Printing | undefined {
    const { host } = this.#core;
    return host.print === 'all' ? Printing.of(windowOf(host)) : undefined;
  }

  extraPanels(): readonly string[] {
    const { children, tabs } = this.#core;
    if (!this.#printing?.isOn) return [];
    return tabs.shown
      .map((tab) => tab.value)
      .filter((value) => children.bySlot.has(value) && tabs.isSelectable(value));
  }

  hostUpdated(): void {
    const { host, panels, tabs } = this.#core;
    if (this.#joined !== this.#printing) this.hostDisconnected();
    this.#joined = this.#printing;
    this.#joined?.hosts.add(this.#core);
    for (const heading of this.#headings) {
      heading.parentElement?.style.removeProperty('order');
      heading.remove();
    }
    this.#headings = this.extraPanels().map((value, index) => {
      const heading = host.ownerDocument.createElement('div');
      const { element } = panels.slot(value);
      Object.assign(heading, { className: 'heading', role: 'heading' });
      heading.textContent = tabs.byValue.get(value)?.item[plainName] ?? value;
      // Frames are in the DOM in the order of their first visit. Use CSS `order`, because moving
      // one would reset its scroll positions.
      element.style.order = `${index}`;
      element.prepend(heading);
      return heading;
    });
  }
}
