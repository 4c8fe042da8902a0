import { expect, fixtureSync } from '@open-wc/testing';
import { mouse, pointIn } from './input.js';
import { hostMarkup, items, panels } from './markup.js';
import { frames, nextFrame } from './wait.js';

const EVENTS = ['select', 'change', 'reselect', 'reorder', 'toggle', 'close', 'attach', 'detach'];

export const rectOf = (element) => element.getBoundingClientRect();

export const isVisible = (element) =>
  element.checkVisibility({ visibilityProperty: true }) && rectOf(element).width > 0;

export function centre(element) {
  const { left, top, width, height } = rectOf(element);
  return { x: left + width / 2, y: top + height / 2 };
}

export function focused(root = document) {
  const element = root.activeElement;
  return element?.shadowRoot?.activeElement ? focused(element.shadowRoot) : element;
}

function isDrawnIn(box, node) {
  const parent = node.assignedSlot ?? node.parentNode ?? node.host;
  return parent === box || (!!parent && isDrawnIn(box, parent));
}

/** One host, as its user sees and works it. */
export class Tabs {
  #log = [];

  constructor(host) {
    this.host = host;
    for (const name of EVENTS) {
      host.addEventListener(`tab-${name}`, ({ detail }) => this.#log.push({ name, ...detail }));
    }
  }

  get items() {
    const itemsIn = (node) => {
      if (node.localName === 'tab-item') return node;
      if (node.slot || node.localName === 'tab-host') return [];
      return [...(node.assignedElements?.() ?? (node.shadowRoot ?? node).children)].flatMap(
        itemsIn,
      );
    };
    return [...this.host.children].flatMap(itemsIn);
  }

  item = (value) => this.items.find((item) => item.value === value);

  panel = (value) =>
    [...this.host.children].find((child) => child.slot === value && child.localName !== 'template');

  part = (name) => this.host.shadowRoot.querySelector(`[part="${name}"]`);

  parts = (name) => [...this.host.shadowRoot.querySelectorAll(`[part="${name}"]`)];

  itemPart = (value, name) => this.item(value).shadowRoot.querySelector(`[part="${name}"]`);

  /** The selected panel's scroller. */
  get scroller() {
    return this.parts('panel').find((part) => part.checkVisibility());
  }

  /** The tabs in the bar, in reading order, by where they are drawn. */
  get bar() {
    const list = this.part('tablist');
    const isColumn = list.getAttribute('aria-orientation') === 'vertical';
    const sign = getComputedStyle(list).direction === 'rtl' ? -1 : 1;
    const place = (item) => (isColumn ? centre(item).y : sign * centre(item).x);
    return this.items
      .filter((item) => isDrawnIn(list, item) && isVisible(item))
      .sort((a, b) => place(a) - place(b))
      .map((item) => item.value);
  }

  /** The tabs in the More menu, if it is open. */
  get menu() {
    const slots = [...(this.part('menu')?.querySelectorAll('slot') ?? [])];
    const valueIn = (child) =>
      this.items.find((item) => item === child || isDrawnIn(child, item)).value;
    return slots.flatMap((slot) => slot.assignedElements()).map(valueIn);
  }

  /** The slot names of the panels that can be seen. */
  get showing() {
    return [...this.host.children]
      .filter((child) => child.slot && !child.slot.startsWith('bar-') && child.checkVisibility())
      .map((child) => child.slot);
  }

  get announcement() {
    return [...this.host.shadowRoot.querySelectorAll('[aria-live]')]
      .map((e) => e.textContent)
      .join('');
  }

  /** Takes the details of the events of one kind since the last time. */
  take(kind) {
    const taken = this.#log.filter(({ name }) => name === kind);
    this.#log = this.#log.filter(({ name }) => name !== kind);
    for (const entry of taken) delete entry.name;
    return taken;
  }

  /** Takes every event since the last time, as `kind:value`. */
  takeAll = () => this.#log.splice(0).map(({ name, value }) => `${name}:${value}`);

  veto(kind) {
    this.host.addEventListener(`tab-${kind}`, (event) => event.preventDefault());
  }

  /** Waits for updates and smooth scrolling, and finishes animations. */
  async settle() {
    const list = () => this.part('tablist');
    for (let last, still = 0; still < 3;) {
      await this.host.updateComplete;
      await nextFrame();
      const roots = [this.host.ownerDocument, this.host.shadowRoot];
      for (const animation of roots.flatMap((root) => root.getAnimations())) {
        if (animation.effect.getTiming().iterations < Infinity) animation.finish();
      }
      const now = `${list().scrollLeft} ${list().scrollTop}`;
      still = now === last ? still + 1 : 0;
      last = now;
    }
    return this;
  }

  async set(properties) {
    Object.assign(this.host, properties);
    await this.settle();
  }

  async visit(...values) {
    for (const value of values) {
      this.host.value = value;
      await this.host.updateComplete;
    }
  }

  async click(target) {
    await mouse.click(typeof target === 'string' ? this.item(target) : target);
    await this.settle();
  }

  /** Drags a tab until its centre is a little past another's. */
  async drag(value, onto) {
    const [from, to] = [value, onto].map((each) => pointIn(this.item(each)));
    await mouse.drag(
      from,
      to.map((end, axis) => end + 4 * Math.sign(end - from[axis])),
    );
    await this.settle();
  }

  async openMore() {
    await this.click(this.part('more-button'));
    await frames();
  }

  expectSelected(value) {
    expect(this.host.value).to.equal(value);
    expect(this.items.filter((item) => item.selected).map((item) => item.value)).to.eql([value]);
    expect(this.showing).to.eql(this.panel(value) ? [value] : []);
  }

  expectIndicatorOn(value) {
    const axis = this.part('tablist').getAttribute('aria-orientation') === 'vertical' ? 'y' : 'x';
    expect(isVisible(this.part('indicator')), 'indicator is visible').to.be.true;
    expect(centre(this.part('indicator'))[axis]).to.be.closeTo(centre(this.item(value))[axis], 1.6);
  }

  expectInView(value) {
    const [item, list] = [this.item(value), this.part('tablist')].map(rectOf);
    for (const edge of ['left', 'top']) expect(item[edge]).to.be.at.least(list[edge] - 1.5);
    for (const edge of ['right', 'bottom']) expect(item[edge]).to.be.at.most(list[edge] + 1.5);
  }
}

/** Mounts markup, and returns its first host before that has updated. */
export function place(html) {
  return new Tabs(fixtureSync(`<main>${html}</main>`).querySelector('tab-host'));
}

export const mountMarkup = (html) => place(html).settle();

export const mount = (attributes = '', children = items('abc') + panels('abc')) =>
  mountMarkup(hostMarkup(attributes, children));

afterEach(() => {
  localStorage.clear();
  scrollTo(0, 0);
});
