import type { Core } from '../../core/core.js';
import type { Part } from '../../core/module.js';
import type { Frame } from '../../core/panels/frame.js';
import { listen } from '../../dom/listen.js';
import { renameKeys, type Renames } from '../../model/tab.js';
import { ScrollMemory } from './scroll-memory.js';

/** With `scroller="panel"`: keeps each panel's scroll position through evictions and moves. */
export default class PanelScroll implements Part {
  readonly #core: Core;
  readonly #memories = new Map<string, ScrollMemory>();
  /** The frames whose scrollers have lasted since they last showed. */
  #intact = new WeakSet<Frame>();
  #selected: string;

  constructor(core: Core) {
    this.#core = core;
    for (const frame of core.panels.frames.values()) this.#intact.add(frame);
    this.#selected = core.selection.selected;
    this.#remember();
    listen(core.view.panels, ['scroll'], () => this.#remember());
    core.on('rename', (renames) => this.#rename(renames));
    core.on('release', (value) => this.#forget(value));
  }

  hostUpdate(): void {
    const { selected } = this.#core.selection;
    // The last `scroll` event may be yet to come.
    if (selected !== this.#selected) this.#remember();
    this.#selected = selected;
  }

  hostUpdated(): void {
    const { panels, tabs } = this.#core;
    for (const [value, memory] of this.#memories) {
      if (!panels.frames.has(value)) memory.stop();
      if (!tabs.byValue.has(value)) this.#memories.delete(value);
    }
    for (const [value, frame] of this.#showing) {
      this.#memories.get(value)?.restore(frame, !this.#intact.has(frame));
      this.#intact.add(frame);
    }
  }

  hostDisconnected(): void {
    for (const memory of this.#memories.values()) memory.stop();
    this.#intact = new WeakSet();
  }

  #rename(renames: Renames): void {
    renameKeys(this.#memories, renames);
  }

  #forget(value: string): void {
    this.#memories.get(value)?.stop();
    this.#memories.delete(value);
  }

  get #showing(): [string, Frame][] {
    return [...this.#core.panels.frames].filter(([, frame]) => !frame.element.hidden);
  }

  #remember(): void {
    if (this.#core.host.scroller !== 'panel') return;
    for (const [value, frame] of this.#showing) {
      if (!this.#intact.has(frame)) continue;
      const memory = this.#memories.get(value) ?? new ScrollMemory();
      this.#memories.set(value, memory);
      memory.remember(frame);
    }
  }
}
