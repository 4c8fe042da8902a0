import type { Core } from '../core.js';
import { isFar } from './far-tabs.js';

/**
 * Keeps a tab from being wider than the bar. Setting the cap restyles every tab, so it is set only
 * if a tab needs it.
 */
export class WidthCap {
  readonly #core: Core;
  #isOn = false;
  #checkedWidths = '';

  constructor(core: Core) {
    this.#core = core;
  }

  isDue(): boolean {
    const { probe, list, track } = this.#core.view;
    if (!this.#isOn && track.offsetWidth <= list.offsetWidth) return false;
    const widths = [probe, list, track].map((box) => box.offsetWidth).join();
    const hasChanged = widths !== this.#checkedWidths;
    this.#checkedWidths = widths;
    return hasChanged && (this.#isOn || this.#isNeeded());
  }

  apply(): void {
    const { list, track } = this.#core.view;
    track.style.removeProperty('--_max-width');
    this.#isOn = this.#isNeeded();
    if (this.#isOn) track.style.setProperty('--_max-width', `${list.offsetWidth}px`);
  }

  #isNeeded(): boolean {
    const { strip, view } = this.#core;
    const room = view.list.offsetWidth;
    return (
      view.track.offsetWidth > room &&
      strip.tabs.some((tab) => !isFar(tab) && tab.item.offsetWidth > room)
    );
  }
}
