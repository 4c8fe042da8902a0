import fc from 'fast-check';
import {
  expect,
  hostMarkup,
  items,
  nextFrame,
  panels,
  ScriptedFinger,
  Tabs,
  takeMessages,
  templates,
} from '../support/index.js';
import { IDIOMORPH, openWith, tabStops } from './neighbours.js';

const VALUES = [...'abcde'];
const MAX_PANELS = 3;
const field = () => '<input>';

let pageCount = 0;

/** A page whose other code moves, morphs and restyles a host while the user works it. */
class BusyPage {
  typed = new Map();
  questions = [];
  gone = new Set();

  constructor(view, attributes) {
    this.view = view;
    this.attributes = `sync="k${++pageCount}" swipe print="all" max-panels="${MAX_PANELS}" ${attributes}`;
    view.document.body.innerHTML = `<main>${this.markup}</main><aside></aside><footer>${this.markup}</footer>`;
    [this.tabs, this.follower] = [...view.document.querySelectorAll('tab-host')].map(
      (host) => new Tabs(host),
    );
    this.host = this.tabs.host;
  }

  get markup() {
    const extra = Object.fromEntries([...this.gone].map((name) => [name, 'class="gone"']));
    const children = items(VALUES, { ...extra, d: `${extra.d ?? ''} preload` });
    return hostMarkup(this.attributes, children + panels('ace', field) + templates('bd', field));
  }

  async check() {
    const { host, tabs, follower } = this;
    this.finger?.cancel();
    this.finger = undefined;
    await tabs.settle();
    tabs.expectSelected(host.value);
    follower.expectSelected(follower.host.value);
    expect(tabs.panel(host.value).firstChild.localName).to.equal('input');
    expect(host.attached.length).to.be.at.most(MAX_PANELS);
    expect(tabs.items.map((item) => item.role)).to.eql(VALUES.map(() => 'tab'));
    expect(tabStops(tabs).filter((name) => !this.gone.has(name))).to.have.length(1);
    if (tabs.item(host.value).offsetWidth) tabs.expectIndicatorOn(host.value);
    for (const [name, text] of this.typed) expect(tabs.panel(name).firstChild.value).to.equal(text);
    expect(takeMessages()).to.eql([]);
  }
}

const STEPS = {
  set: ({ host }, name) => (host.value = name),
  click: ({ tabs, gone }, name) => gone.has(name) || tabs.item(name).click(),
  clickFollower: ({ follower }, name) => follower.item(name).click(),
  arrow({ tabs, host, gone }) {
    const before = host.value;
    const event = new KeyboardEvent('keydown', {
      key: 'ArrowRight',
      bubbles: true,
      cancelable: true,
    });
    tabs.item(before).dispatchEvent(event);
    expect(host.value === before || !gone.has(host.value), 'an unseen tab was chosen').to.be.true;
  },
  async type({ host, tabs, typed }, name) {
    await host.updateComplete;
    const input = tabs.panel(host.value).firstChild;
    typed.set(host.value, (input.value += name));
    input.dispatchEvent(new Event('input', { bubbles: true }));
  },
  hideByCss({ tabs, gone }, name) {
    if (name === 'e') return;
    if (tabs.item(name).classList.toggle('gone')) gone.add(name);
    else gone.delete(name);
  },
  move({ host, view }) {
    view.document.querySelector(host.closest('main') ? 'aside' : 'main').append(host);
  },
  morph({ host, view, markup }) {
    const beforeAttributeUpdated = (name, { localName }) => localName !== 'input';
    view.Idiomorph.morph(host, markup, { callbacks: { beforeAttributeUpdated } });
  },
  hold({ host, questions }) {
    const ask = (event) => event.waitUntil(new Promise((answer) => questions.push(answer)));
    host.addEventListener('tab-select', ask, { once: true });
  },
  agree: ({ questions }) => questions.shift()?.(),
  refuse: ({ questions }) => questions.shift()?.(false),
  async touch(page, name) {
    await page.host.updateComplete;
    page.finger ??= new ScriptedFinger(page.tabs.panel(page.host.value));
    await page.finger.move(VALUES.indexOf(name) * 220 - 450);
  },
  lift(page) {
    page.finger?.up();
    page.finger = undefined;
  },
  print({ view }) {
    for (const type of ['beforeprint', 'afterprint']) view.dispatchEvent(new Event(type));
  },
  wait: nextFrame,
};

const step = fc.tuple(
  fc.constantFrom(...Object.keys(STEPS), 'click', 'morph'),
  fc.constantFrom(...VALUES),
  fc.constantFrom(false, false, false, true),
);

describe('random sequences beside other code', function () {
  this.timeout(120_000);

  for (const attributes of ['sticky', 'placement="bottom" minimize style="height:200px"']) {
    it(`keep every invariant ${attributes}`, async () => {
      const { view } = await openWith(
        `${IDIOMORPH}<style>.gone { display: none }</style>`,
        hostMarkup('', ''),
      );
      const property = fc.asyncProperty(
        fc.array(step, { maxLength: 20, size: 'max' }),
        async (steps) => {
          const page = new BusyPage(view, attributes);
          await page.host.updateComplete;
          for (const [kind, name, checks] of steps) {
            await STEPS[kind](page, name);
            if (checks) await page.check();
          }
          await page.check();
        },
      );
      await fc.assert(property, { seed: 11, numRuns: 30, includeErrorInReport: true });
    });
  }
});
