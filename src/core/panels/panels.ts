import { setAttributes } from '../../dom/attributes.js';
import { isTemplate } from '../../dom/content.js';
import { slotHolding } from '../../dom/flat-tree.js';
import { focusedNear, focusInPlace } from '../../dom/focus.js';
import { prefersStillness } from '../../dom/motion.js';
import { assign, assignedTo } from '../../dom/slots.js';
import { unclobbered } from '../../dom/unclobbered.js';
import type { SelectionChange } from '../../model/selection.js';
import { isPanelOnly } from '../children/children.js';
import { Stamps } from '../children/stamps.js';
import type { Core } from '../core.js';
import { createFrame, scrollersOf, type Frame } from './frame.js';
import { HeightHold } from './height-hold.js';
import { Outlet } from './outlet.js';
import { PanelRole } from './panel-role.js';

/**
 * Whether a panel has been filled. False for a `<template>`, whose content isn't among its child
 * nodes.
 */
const hasContent = (panel: Element): boolean => unclobbered(panel).hasChildNodes();

/** Slots the attached panels, and shows the selected one. */
export class Panels {
  /** One for each attached panel. */
  readonly frames = new Map<string, Frame>();
  readonly outlet: Outlet;
  /** Whether find-in-page may search hidden panels. Whoever sets this has to handle `beforematch`. */
  areSearchable = false;
  /** A frame's element that the browser is about to show. Updates leave its `hidden` alone. */
  found?: Element;

  readonly #core: Core;
  readonly #stamps: Stamps;
  readonly #role: PanelRole;
  readonly #height = new HeightHold();

  constructor(core: Core) {
    this.#core = core;
    this.outlet = new Outlet(core);
    this.#role = new PanelRole(core);
    this.#stamps = new Stamps(core);
  }

  get selectedFrame(): Frame | undefined {
    return this.frames.get(this.#core.selectedKey?.value ?? '');
  }

  update(change?: SelectionChange): void {
    const { host, cache, children, selectedTab, selection, switchedFrom, tabs } = this.#core;
    const { selected } = selection;
    const isSwitch = switchedFrom && this.frames.has(switchedFrom.value);
    // If the focus was in the panel that is being hidden, move it. Not on a `reveal`: the browser
    // then focuses what it revealed.
    const losesFocus =
      isSwitch &&
      change?.source !== 'reveal' &&
      slotHolding(host, focusedNear(host)) === switchedFrom.value;
    // A host that follows a `sync` group doesn't hold its height. The host that the user switched
    // keeps the page from scrolling.
    if (isSwitch && change?.source !== 'sync') this.#leave(selected);

    const alive = new Set(cache.alive);
    const attached = new Set(cache.attached.filter((value) => children.bySlot.has(value)));
    for (const value of this.frames.keys()) if (!attached.has(value)) this.#removeFrame(value);
    this.#stamps.destroy(
      (template, value) =>
        template.parentNode !== host || !(alive.has(template.slot) || alive.has(value)),
    );
    for (const value of attached) {
      const { element } = this.slot(value);
      // A disabled or hidden tab's panel isn't searchable, because a match would open it.
      const hidden = this.areSearchable && tabs.isEnabled(value) ? 'until-found' : '';
      const shows = value === selected || cache.isExtra(value);
      if (element !== this.found) setAttributes(element, { hidden: shows ? null : hidden });
    }
    this.outlet.fill();

    const frame = this.selectedFrame;
    if (this.#core.mode.roles) this.#role.update();
    else this.#role.update(selectedTab?.item, frame);
    this.#stamps.fill((value) => cache.isEdited(value));
    if (this.#height.isOn && frame && assignedTo(frame.slot).some(hasContent)) this.#height.end();
    if (losesFocus) this.focus();
  }

  /** Focuses the selected panel, or its tab if it has none. */
  focus(): void {
    focusInPlace((this.#role.holder as HTMLElement | undefined) ?? this.#core.selectedTab?.item);
  }

  /**
   * Puts a tab's panel in its frame. A frame that this creates is visible until the next update.
   */
  slot(value: string): Frame {
    const frame = this.#frameOf(value);
    const { bySlot, hasDiv } = this.#core.children;
    assign(
      frame.slot,
      bySlot
        .get(value)
        ?.map((element) => (isTemplate(element) ? this.#stamps.of(element, hasDiv) : element)),
    );
    return frame;
  }

  /**
   * Slots a child ahead of the update if it looks like the selected panel or the outlet, because
   * its content may measure itself as it connects.
   */
  admit(node: Node): void {
    const { children, mode, selectedKey, selection } = this.#core;
    if (mode.outlet?.holds(node, children)) return this.outlet.fill([node]);
    const child = node as Element;
    const name = unclobbered(child)?.slot;
    if (!isPanelOnly(name) || isTemplate(child)) return;
    // Until something is selected, the first panel is the best guess.
    const [expected = name] = this.frames.keys();
    if (name !== (selectedKey?.value || selection.value || expected)) return;
    const { slot } = this.#frameOf(name);
    assign(slot, [...new Set([...assignedTo(slot), child])]);
  }

  /**
   * Destroys a released panel's frame and stamp now. The page may select the tab again before the
   * next update, and must then get a fresh panel.
   */
  forget(value: string): void {
    this.#stamps.destroy((template) => template.slot === value);
    this.#removeFrame(value);
    this.#core.emit('release', value);
  }

  scrollToTop(): void {
    const frame = this.selectedFrame;
    for (const element of frame ? scrollersOf(frame) : [this.outlet.slot]) {
      unclobbered(element)?.scrollTo?.({
        top: 0,
        behavior: prefersStillness() ? 'instant' : 'smooth',
      });
    }
  }

  #frameOf(value: string): Frame {
    const frame = this.frames.get(value) ?? createFrame(this.#core.view.panels);
    this.frames.set(value, frame);
    return frame;
  }

  #removeFrame(value: string): void {
    const frame = this.frames.get(value);
    if (!frame) return;
    assign(frame.slot);
    frame.element.remove();
    this.frames.delete(value);
  }

  #leave(next: string): void {
    const { children, placement, view } = this.#core;
    const isUnbuilt = !this.frames.has(next) && !children.bySlot.get(next)?.some(hasContent);
    if (placement.scroller === 'page' && isUnbuilt) this.#height.begin(view.panels);
  }
}
