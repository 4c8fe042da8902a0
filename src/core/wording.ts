import { warn } from '../dom/warn.js';
import { DEFAULT_LABELS, usableLabels, type TabLabels } from '../model/labels.js';
import type { Core } from './core.js';

/** One host's labels: the page's own, over the defaults. */
export class Wording {
  /** A module sets this to replace the English defaults. */
  translate?: () => TabLabels | undefined;

  readonly #core: Core;
  #own?: Partial<TabLabels>;
  #labels?: TabLabels;

  constructor(core: Core) {
    this.#core = core;
  }

  get labels(): TabLabels {
    if (!this.#labels) {
      const defaults = this.translate?.() ?? DEFAULT_LABELS;
      this.#labels = this.#own ? { ...defaults, ...this.#own } : defaults;
    }
    return this.#labels;
  }

  setOwn(labels?: Partial<TabLabels> | null): void {
    this.#own = usableLabels(labels, (message) => warn(this.#core.host, message));
    this.refresh();
  }

  /** The items get the new labels when the host next reads its children. */
  refresh = (): void => {
    this.#labels = undefined;
    this.#core.children.invalidate();
  };
}
