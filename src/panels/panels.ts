import type { ReactiveController } from 'lit';
import { isPanelSlot, type Children } from '../core/children.js';
import { isTemplate, Stamps } from '../core/stamps.js';
import type { Uses } from '../core/state.js';
import { setAttributes } from '../dom/attributes.js';
import { prefersStillness } from '../dom/motion.js';
import { assign, assignedTo } from '../dom/slots.js';
import { afterPaint } from '../dom/timing.js';
import { createFrame, type Frame } from './frame.js';
import { PanelRole } from './panel-role.js';
import { scrollersOf, ScrollMemory } from './scroll-memory.js';

/** False for a template too, whose content isn't among its children. */
const hasContent = (panel: Element): boolean => panel.hasChildNodes();

interface Parts extends Uses<'cache' | 'view' | 'selectedTab' | 'selection' | 'tabs'> {
  children: Children;
  reveal: { open(value: string): void };
}

/** Slots the attached panels, and shows the selected one. */
export class Panels implements ReactiveController {
  readonly #core: Parts;
  readonly #frames = new Map<string, Frame>();
  readonly #stamps = new Stamps();
  readonly #role = new PanelRole();
  readonly #scroll = new ScrollMemory();
  #showing = '';
  #hold?: Promise<unknown>;

  constructor(core: Parts) {
    this.#core = core;
    core.host.addController(this);
  }

  get selectedFrame(): Frame | undefined {
    return this.#frames.get(this.#showing);
  }

  hostDisconnected(): void {
    this.#scroll.stop();
  }

  update(): void {
    const { host, cache, children, view, selectedTab, selection, tabs } = this.#core;
    const { selected } = selection;
    const isNew = !this.#frames.has(selected);
    if (selected !== this.#showing)
      this.#leave(isNew && !children.bySlot.get(selected)?.some(hasContent));
    this.#showing = selected;

    const alive = new Set(cache.alive);
    const attached = new Set(cache.attached.filter((value) => children.bySlot.has(value)));
    for (const value of this.#frames.keys()) if (!attached.has(value)) this.#removeFrame(value);
    for (const value of this.#scroll.positions.keys()) {
      if (!tabs.byValue.has(value)) this.#scroll.positions.delete(value);
    }
    this.#stamps.destroy((template) => template.parentNode !== host || !alive.has(template.slot));
    for (const value of attached) {
      // Find-in-page must not open a tab that the user couldn't.
      const hidden = tabs.isSelectable(value) ? 'until-found' : '';
      const shows = value === selected || cache.isGuest(value);
      setAttributes(this.slot(value).element, { hidden: shows ? null : hidden });
    }
    assign(
      view.outlet,
      tabs.shown.length || children.areArriving ? [] : children.bySlot.get('no-tabs'),
    );

    const frame = this.selectedFrame;
    this.#role.update(selectedTab?.item, frame);
    this.#stamps.fill();
    if (frame) this.#scroll.restore(selected, frame, isNew);
    if (this.#hold && frame && assignedTo(frame.slot).some(hasContent)) {
      this.#releaseHeight();
    }
  }

  /** Puts a tab's panel in its frame. A new frame shows, until the next update decides. */
  slot(value: string): Frame {
    const frame = this.#frameOf(value);
    const content = this.#core.children.bySlot.get(value);
    assign(
      frame.slot,
      content?.map((element) => (isTemplate(element) ? this.#stamps.of(element) : element)),
    );
    return frame;
  }

  /**
   * Slots a child ahead of the update if it looks like the selected panel, because its content may
   * measure itself as it connects.
   */
  admit(child: Node | null): void {
    if (!(child instanceof Element) || !isPanelSlot(child.slot) || isTemplate(child)) return;
    // Until something is selected, the first panel is the best guess.
    const [expected = child.slot] = this.#frames.keys();
    if (child.slot !== (this.#showing || this.#core.selection.value || expected)) return;
    const { slot } = this.#frameOf(child.slot);
    assign(slot, [...new Set([...assignedTo(slot), child])]);
  }

  /** Drops what is kept of a released panel, even if it is selected again before the update. */
  forget(value: string): void {
    this.#stamps.destroy((template) => template.slot === value);
    this.#removeFrame(value);
    this.#scroll.positions.delete(value);
  }

  scrollToTop(): void {
    const frame = this.selectedFrame;
    for (const element of frame ? scrollersOf(frame) : []) {
      element?.scrollTo?.({ top: 0, behavior: prefersStillness() ? 'instant' : 'smooth' });
    }
  }

  #frameOf(value: string): Frame {
    let frame = this.#frames.get(value);
    if (!frame) {
      this.#frames.set(value, (frame = createFrame(this.#core.view.panels)));
      frame.element.addEventListener('beforematch', (event) => {
        // One from a nested host, or from the panel's own hidden content, only passes through.
        if (event.target === event.currentTarget) this.#core.reveal.open(value);
      });
    }
    return frame;
  }

  #removeFrame(value: string): void {
    const frame = this.#frames.get(value);
    if (!frame) return;
    assign(frame.slot);
    frame.element.remove();
    this.#frames.delete(value);
  }

  #leave(nextIsUnbuilt: boolean): void {
    const { host, view } = this.#core;
    const frame = this.selectedFrame;
    if (!frame) return;
    if (host.scroller === 'panel') {
      this.#scroll.remember(this.#showing, frame);
    } else if (nextIsUnbuilt) {
      // A page that is short for a moment loses its scroll position.
      view.panels.style.minHeight = `${view.panels.offsetHeight}px`;
      // A framework fills a panel by the next frame. One that is still empty after that stays so.
      const hold = (this.#hold = afterPaint().then(afterPaint));
      void hold.then(() => hold === this.#hold && this.#releaseHeight());
    }
  }

  #releaseHeight(): void {
    this.#hold = undefined;
    this.#core.view.panels.style.minHeight = '';
  }
}
