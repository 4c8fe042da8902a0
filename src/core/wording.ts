import type { ReactiveController } from 'lit';
import { warn } from '../dom/warn.js';
import { DEFAULT_LABELS, usableLabels, type TabLabels } from '../model/labels.js';
import { LANGUAGE_CHANGE, languages } from '../modules/languages/registry.js';
import type { Core } from './core.js';

const connected = new Set<Wording>();

const refreshAll = (): void => connected.forEach((each) => each.refresh());

/** One host's labels: those of its language, under the page's own. */
export class Wording implements ReactiveController {
  readonly #core: Core;
  #own?: Partial<TabLabels>;
  #labels?: TabLabels;

  constructor(core: Core) {
    this.#core = core;
    core.host.addController(this);
  }

  get labels(): TabLabels {
    if (!this.#labels) {
      const translated = languages()?.labelsFor(this.#core.host) ?? DEFAULT_LABELS;
      this.#labels = this.#own ? { ...translated, ...this.#own } : translated;
    }
    return this.#labels;
  }

  setOwn(labels?: Partial<TabLabels> | null): void {
    this.#own = usableLabels(labels, (message) => warn(this.#core.host, message));
    this.refresh();
  }

  hostConnected(): void {
    // On the window that loaded the scripts, whichever one shows the host.
    if (!connected.size) globalThis.addEventListener?.(LANGUAGE_CHANGE, refreshAll);
    connected.add(this);
    this.refresh();
  }

  hostDisconnected(): void {
    connected.delete(this);
  }

  /** Items take up the new labels as the host reads them again. */
  refresh(): void {
    this.#labels = undefined;
    this.#core.children.invalidate();
  }
}
