import { expect, frames, hostMarkup, openPage, ScriptedFinger, values } from '../support/index.js';

export const OUTLET = '<main style="height:200px">Outlet</main>';

export const linkTab = (value, href, { item = '', link = '', icon = '' } = {}) =>
  `<tab-item value="${value}" ${item}>${icon}<a href="${href}" ${link}>Tab ${value}</a></tab-item>`;

/** Tabs that link to `/a`, `/b` and so on. `extra` maps a value to options for `linkTab`. */
export const linkTabs = (spec, extra = {}) =>
  values(spec)
    .map((value) => linkTab(value, `/${value}`, extra[value]))
    .join('');

export const startAt = (address) => `<script>history.replaceState(null, '', '${address}')</script>`;

export const addressOf = ({ location }) => location.pathname + location.search + location.hash;

/** Takes plain clicks on links, as routers do. The rest are noted, and kept from opening windows. */
export function addRouter(page) {
  const { view, tabs, host } = page;
  const [routed, leftToBrowser] = [[], []];
  function route(event) {
    const link = event.target.closest('a');
    if (!link || event.defaultPrevented) return;
    event.preventDefault();
    const href = link.getAttribute('href');
    const isModified = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
    if (isModified || event.type !== 'click' || link.target || link.hasAttribute('download')) {
      leftToBrowser.push(href);
    } else {
      routed.push(href);
      view.history.pushState(null, '', href);
    }
  }
  for (const type of ['click', 'auxclick', 'contextmenu']) view.addEventListener(type, route);

  return {
    ...page,
    routed,
    leftToBrowser,
    link: (value) => tabs.item(value).querySelector('a'),
    async go(address, method = 'pushState') {
      view.history[method](null, '', address);
      await tabs.settle();
    },
    expectCurrent: (value) => expectCurrent(host, value),
  };
}

/** The host, its items and their links all name this tab, or none. */
export function expectCurrent(host, value) {
  const marked = (selector) => [...host.querySelectorAll(selector)];
  const expected = value ? [value] : [];
  expect(host.value).to.equal(value);
  expect(marked('tab-item').flatMap((item) => (item.selected ? item.value : []))).to.eql(expected);
  expect(marked('a[aria-current=page]').map((link) => link.parentNode.value)).to.eql(expected);
}

/** A single-page app, at `address`. */
export async function openApp(attributes = '', children = linkTabs('abc'), address = '/a') {
  const host = hostMarkup(`navigation ${attributes}`, children + OUTLET);
  const app = addRouter(await openPage(startAt(address) + host));
  app.tabs.takeAll();
  return app;
}

export const MEMORY_KEY = 'tab-host-routes';

/** Scrolls as far as the `scroll` event. */
export async function scrollTo(scroller, top) {
  scroller.scrollTo({ top, behavior: 'instant' });
  await frames(2);
}

export async function swipe(element, distance) {
  (await new ScriptedFinger(element).move(distance)).up();
}

/** Holds each choice, and returns the list of functions that answer them. */
export function holdChoices({ host }) {
  const answers = [];
  host.addEventListener('tab-select', (event) =>
    event.waitUntil(new Promise((resolve) => answers.push(resolve))),
  );
  return answers;
}

// Not afterwards: a page writes as it is removed.
beforeEach(() => sessionStorage.removeItem(MEMORY_KEY));

// WebKit mishandles Back in a new frame while the entries of a removed one lie ahead.
afterEach(() => history.pushState(null, ''));
