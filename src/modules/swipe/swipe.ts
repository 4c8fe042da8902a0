import type { Core } from '../../core/core.js';
import type { MissedEvent, Part } from '../../core/module.js';
import { Motion } from './motion.js';
import { Drag, type Side } from './paging.js';
import { Scene } from './scene.js';
import { Touches, type SidewaysListener } from './touches.js';

/**
 * Lets a finger drag the selected panel aside to show its neighbour. The selection changes when the
 * finger lifts, so the animation that follows always brings the selected panel to position 0.
 */
export default class Swipe implements Part, SidewaysListener {
  readonly #core: Core;
  readonly #motion = new Motion(() => this.#finish());
  readonly #scene: Scene;
  readonly #touches: Touches;
  /** The panels that are side by side, in the tabs' order. Empty at rest. */
  #row: string[] = [];
  /**
   * The panel that a swipe's offsets are measured from, normally the selected one. Empty while
   * there is no swipe.
   */
  #home = '';
  #drag?: Drag;

  constructor(core: Core, missed: MissedEvent[]) {
    this.#core = core;
    this.#scene = new Scene(core, this.#motion);
    this.#touches = new Touches(core, this, missed);
  }

  get isEnabled(): boolean {
    return this.#core.host.swipe && !!this.#core.selectedTab;
  }

  extraPanels(): readonly string[] {
    const { selection, tabs } = this.#core;
    const isIntact =
      this.isEnabled &&
      this.#row.includes(selection.selected) &&
      this.#row.every((value) => tabs.byValue.has(value));
    return isIntact ? this.#row : [];
  }

  hostUpdate(): void {
    const { selected } = this.#core.selection;
    if (!this.extraPanels().length || selected === this.#home) return;
    // Another panel of the row was selected: by the release, after `waitUntil()`, or by a router.
    // Count positions from that panel now.
    const { position, speed } = this.#motion;
    const distance = this.#placeOf(selected) * this.#scene.stride;
    this.#letGo();
    this.#motion.release(position - distance, speed);
    this.#scene.handOver(this.#home);
    this.#home = selected;
  }

  hostUpdated(): void {
    if (this.extraPanels().length) this.#scene.draw(this.#row);
    else if (this.#home) this.#clear();
  }

  hostDisconnected(): void {
    if (this.#home) this.#core.host.requestUpdate();
    this.#clear();
  }

  press(): void {
    if (this.#home) this.#motion.hold(this.#motion.position);
  }

  drag(distance: number, time: number): void {
    const drag = (this.#drag ??= this.#startDrag());
    const position = drag.moveBy(-distance * this.#scene.direction, time);
    this.#motion.hold(position);
    if (position) this.#bringIn(position > 0 ? 1 : -1);
  }

  lift(time?: number): void {
    if (!this.#home) return;
    const { side = 0, speed = 0 } = time === undefined ? {} : (this.#drag?.release(time) ?? {});
    this.#drag = undefined;
    this.#motion.release(this.#motion.position, speed);
    const neighbour = this.#bringIn(side);
    if (neighbour) this.#core.actions.activate(neighbour, 'swipe');
    // After a switch, the animation starts when the scene is drawn again, so don't start it here.
    if (this.#home && this.#home !== neighbour) this.#motion.play();
  }

  skip(distance: number): void {
    this.#scene.measure();
    const neighbour = this.#neighbour(distance * this.#scene.direction < 0 ? 1 : -1);
    if (neighbour) this.#core.actions.activate(neighbour, 'swipe');
  }

  #startDrag(): Drag {
    const { position } = this.#motion;
    this.#home = this.#core.selection.selected;
    this.#scene.measure();
    const { stride } = this.#scene;
    // During quick successive flicks, drop the panels that are already off screen.
    const span = Math.ceil(Math.abs(position) / stride);
    const near = this.#row.filter((value) => Math.abs(this.#placeOf(value)) <= span);
    this.#row = near.length ? near : [this.#home];
    const reach = (side: -1 | 1): number => (this.#neighbour(side) ? side * stride : 0);
    const places = this.#row.map((value) => this.#placeOf(value) * stride);
    const bounds = [Math.min(reach(-1), ...places), Math.max(reach(1), ...places)] as const;
    this.#core.host.requestUpdate();
    return new Drag(position, bounds, stride);
  }

  #placeOf(value: string): number {
    return this.#row.indexOf(value) - this.#row.indexOf(this.#home);
  }

  #neighbour(side: -1 | 1): string | undefined {
    const { links, selectedTab, tabs } = this.#core;
    const beside = this.#row[this.#row.indexOf(this.#home) + side];
    if (beside !== undefined || !selectedTab) return beside;
    const index = tabs.shown.indexOf(selectedTab);
    const onward = side > 0 ? tabs.shown.slice(index + 1) : tabs.shown.slice(0, index).reverse();
    const isRefused = (value: string): boolean => links?.staysInApp(value) === false;
    return onward.find(({ value }) => tabs.isSelectable(value) && !isRefused(value))?.value;
  }

  /** Attaches the neighbour on one side, if there is one, and returns it. */
  #bringIn(side: Side): string | undefined {
    const value = side ? this.#neighbour(side) : undefined;
    if (value && !this.#row.includes(value)) {
      this.#row = side > 0 ? [...this.#row, value] : [value, ...this.#row];
      this.#core.updateNow();
    }
    return value;
  }

  #finish(): void {
    this.#row = [];
    this.#core.updateNow();
  }

  #letGo(): void {
    this.#drag = undefined;
    this.#touches.drop();
  }

  #clear(): void {
    this.#letGo();
    this.#row = [];
    this.#home = '';
    this.#scene.clear();
  }
}
