import type { Core } from '../../core/core.js';
import type { Part } from '../../core/module.js';
import { isBlank } from '../../dom/content.js';
import { afterPaint } from '../../dom/timing.js';
import type { SelectionChange } from '../../model/selection.js';

/**
 * A server-rendered host may switch to a linked, saved or clicked tab before its app has hydrated,
 * so the app misses the events. We take it that the app is hydrating when it adds its first
 * listener and either sets the server's `value` again, or the selected panel is still empty. The
 * host then keeps its tab, and fires the missed events again.
 */
export class LateListeners implements Part {
  readonly #core: Core;
  readonly #heard = new Set<string>();
  /** The events that got their first listener in this frame, after the host had started. */
  readonly #late = new Set<string>();
  #missed?: SelectionChange;

  constructor(core: Core) {
    this.#core = core;
    const { host } = core;
    const addListener = host.addEventListener.bind(host);
    host.addEventListener = (...listening: Parameters<HTMLElement['addEventListener']>): void => {
      const [type] = listening;
      if (type === 'tab-change' || type === 'tab-attach') this.#noteListener(type);
      addListener(...listening);
    };
  }

  #noteListener(type: string): void {
    const { host } = this.#core;
    if (this.#heard.has(type)) return;
    this.#heard.add(type);
    if (!host.hasUpdated) return;
    this.#late.add(type);
    host.requestUpdate();
    void afterPaint().then(() => this.#late.delete(type));
  }

  hostUpdate(): void {
    const { change } = this.#core.notices;
    if (change && !this.#heard.has('tab-change')) {
      this.#missed = { ...change, previous: this.#missed?.previous ?? change.previous };
    }
  }

  beforeSelect(): void {
    const { host, children, notices, selection } = this.#core;
    const late = this.#late;
    const { selected, value } = selection;
    const missed = late.has('tab-change') && this.#missed?.value === selected && this.#missed;
    const isSetBack = missed && value === (host.getAttribute('value') ?? '');
    const isWaiting = late.has('tab-attach') && children.bySlot.get(selected)?.every(isBlank);
    if (!isSetBack && !isWaiting) return;
    if (isSetBack) selection.request(selected);
    if (late.has('tab-attach')) notices.repeatAttachments();
    late.clear();
    if (missed) notices.change = missed;
  }
}
