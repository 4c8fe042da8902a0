import type { Core } from '../../core/core.js';
import type { Part } from '../../core/module.js';
import type { Frame } from '../../core/panels/frame.js';
import { listen } from '../../dom/listen.js';
import type { TabKey } from '../../model/tab-keys.js';
import { ScrollMemory } from './scroll-memory.js';

/** With `scroller="panel"`: keeps each panel's scroll position through evictions and moves. */
export default class PanelScroll implements Part {
  readonly #core: Core;
  readonly #memories = new Map<TabKey, ScrollMemory>();
  /** The frames that haven't been evicted or moved since they last showed, and so kept their position. */
  #intact = new WeakSet<Frame>();

  constructor(core: Core) {
    this.#core = core;
    for (const frame of core.panels.frames.values()) this.#intact.add(frame);
    this.#remember();
    listen(core.view.panels, ['scroll'], () => this.#remember());
    core.on('release', (value) => this.#forget(core.keys.of(value)));
  }

  hostUpdate(): void {
    // A switch may come before the panel's last `scroll` event, so note the position now.
    if (this.#core.switchedFrom) this.#remember();
  }

  hostUpdated(): void {
    const { panels, tabs } = this.#core;
    for (const [key, memory] of this.#memories) {
      if (!panels.frames.has(key.value)) memory.stop();
      if (!tabs.byValue.has(key.value)) this.#memories.delete(key);
    }
    for (const [key, frame] of this.#showing) {
      this.#memories.get(key)?.restore(frame, !this.#intact.has(frame));
      this.#intact.add(frame);
    }
  }

  hostDisconnected(): void {
    for (const memory of this.#memories.values()) memory.stop();
    this.#intact = new WeakSet();
  }

  #forget(key: TabKey): void {
    this.#memories.get(key)?.stop();
    this.#memories.delete(key);
  }

  get #showing(): [TabKey, Frame][] {
    const { keys, panels } = this.#core;
    return [...panels.frames]
      .filter(([, frame]) => !frame.element.hidden)
      .map(([value, frame]) => [keys.of(value), frame]);
  }

  #remember(): void {
    if (this.#core.placement.scroller !== 'panel') return;
    for (const [key, frame] of this.#showing) {
      if (!this.#intact.has(frame)) continue;
      const memory = this.#memories.get(key) ?? new ScrollMemory();
      this.#memories.set(key, memory);
      memory.remember(frame);
    }
  }
}
