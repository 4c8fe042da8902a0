import fc from 'fast-check';
import {
  element,
  expect,
  hostMarkup,
  items,
  nextFrame,
  panels,
  place,
  takeMessages,
  templates,
} from '../support/index.js';

const VALUES = [...'abcdefg'];
const MAX_PANELS = 3;
const KEPT = 'a';
const field = () => '<input>';
const value = fc.constantFrom(...VALUES);

/** A page that owns a host, and remembers what it and its user did. */
class App {
  typed = new Map();
  attached = new Set();

  constructor(attributes) {
    this.attributes = `persist="random" reorderable max-panels="${MAX_PANELS}" ${attributes}`;
    this.load();
  }

  load() {
    this.tabs?.host.parentNode.remove();
    const children =
      items('abcde', { [KEPT]: 'keep-alive' }) + panels('aceg', field) + templates('bdf', field);
    this.tabs = place(hostMarkup(this.attributes, children));
    this.host = this.tabs.host;
    this.nodes = [...this.host.children];
    this.typed.clear();
    const attached = (this.attached = new Set());
    this.host.addEventListener('tab-attach', ({ detail }) => {
      expect(attached.has(detail.value), 'attached twice').to.be.false;
      attached.add(detail.value);
    });
    // An edited panel gets a second notice when it is freed.
    this.host.addEventListener('tab-detach', ({ detail }) => attached.delete(detail.value));
  }

  once(kind, handler) {
    this.host.addEventListener(`tab-${kind}`, handler, { once: true });
  }

  remove(name) {
    const item = this.tabs.item(name);
    item?.remove();
    this.nodes = this.nodes.filter((node) => node !== item);
    this.typed.delete(name);
  }

  async check() {
    const { host, tabs } = this;
    await host.updateComplete;
    const selected = tabs.items.filter((item) => item.selected).map((item) => item.value);
    expect(selected).to.eql(host.selectedItem ? [host.value] : []);
    expect(tabs.showing).to.eql(selected.filter(tabs.panel));

    expect(host.attached.length).to.be.at.most(MAX_PANELS);
    expect(host.attached)
      .to.have.members([...this.attached])
      .and.include.members(selected);
    for (const { value: evicted } of tabs.take('detach')) {
      expect(evicted !== KEPT || this.touchedKept, 'a keep-alive panel was evicted').to.be.true;
    }

    expect(host.order).to.have.members(tabs.items.map((item) => item.value));
    const shown = host.order.filter(
      (name) => !tabs.item(name).hidden && !host.hiddenTabs.includes(name),
    );
    for (const animation of document.getAnimations()) animation.finish();
    const { bar } = tabs;
    expect(bar).to.eql(
      host.overflow === 'more' ? shown.filter((name) => bar.includes(name)) : shown,
    );
    expect(bar).to.include.members(selected);

    const pageNodes = [...host.children].filter((child) => !child.hasAttribute('data-stamped'));
    expect(pageNodes.map((node) => this.nodes.indexOf(node))).to.eql([...this.nodes.keys()]);
    for (const [name, text] of this.typed) expect(tabs.panel(name).firstChild.value).to.equal(text);
    expect(takeMessages().filter((message) => !/names no tab|keep-alive/.test(message))).to.eql([]);
  }
}

const STEPS = {
  add(app, name) {
    if (!app.tabs.item(name))
      app.nodes.unshift(app.host.insertBefore(element(items(name)), app.host.firstChild));
  },
  remove: (app, name) => app.remove(name),
  rename(app, name, other) {
    if (!app.tabs.item(name) || app.tabs.item(other)) return;
    app.tabs.item(name).value = other;
    app.typed.delete(name);
  },
  hide: (app, name) => app.tabs.item(name)?.toggleAttribute('hidden'),
  disable: (app, name) => app.tabs.item(name)?.toggleAttribute('disabled'),
  userHide: (app, name, other) => (app.host.hiddenTabs = [name, other]),
  set: (app, name) => (app.host.value = name),
  click: (app, name) => app.tabs.item(name)?.click(),
  veto: (app) => app.once('select', (event) => event.preventDefault()),
  redirect: (app, name) => app.once('change', () => (app.host.value = name)),
  clickOnAttach: (app, name) => app.once('attach', () => app.tabs.item(name)?.click()),
  removeOnSelect: (app, name) => app.once('select', () => app.remove(name)),
  removeOnChange: (app, name) => app.once('change', () => app.remove(name)),
  order: (app, name, other) => (app.host.order = [name, other]),
  move(app, name) {
    app.tabs
      .item(name)
      ?.dispatchEvent(new KeyboardEvent('keydown', { key: 'End', shiftKey: true, bubbles: true }));
  },
  async type(app, name) {
    await app.host.updateComplete;
    const input = app.host.selectedItem && app.tabs.panel(app.host.value)?.firstChild;
    if (!input) return;
    app.typed.set(app.host.value, (input.value += name));
    input.dispatchEvent(new Event('input', { bubbles: true }));
  },
  async resize(app, name) {
    app.host.style.width = `${150 + 100 * VALUES.indexOf(name)}px`;
    await nextFrame();
  },
  async disconnect(app) {
    const { parentNode } = app.host;
    app.host.remove();
    await app.host.updateComplete;
    parentNode.append(app.host);
  },
  reload: (app) => app.load(),
};

const step = fc.tuple(
  fc.constantFrom(...Object.keys(STEPS), 'click', 'click', 'type'),
  value,
  value,
  fc.boolean(),
);

describe('random sequences', () => {
  for (const attributes of ['', 'overflow="more" placement="adaptive"']) {
    it(`keep every invariant ${attributes}`, async () => {
      const property = fc.asyncProperty(
        fc.array(step, { maxLength: 30, size: 'max' }),
        async (steps) => {
          localStorage.clear();
          const app = new App(attributes);
          try {
            for (const [kind, name, other, checks] of steps) {
              app.touchedKept ||= name === KEPT && /remove|rename/.test(kind);
              await STEPS[kind](app, name, other);
              if (checks) await app.check();
            }
            await app.check();
          } finally {
            app.host.parentNode.remove();
          }
        },
      );
      await fc.assert(property, { seed: 7, numRuns: 80, includeErrorInReport: true });
    });
  }
});
