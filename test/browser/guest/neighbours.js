import { centre, expect, moduleScript, openPage, rectOf } from '../support/index.js';

const script = (path) => `<script src="/node_modules/${path}"></script>`;
const sheet = (path) => `<link rel="stylesheet" href="/node_modules/${path}">`;

export const BOOTSTRAP =
  sheet('bootstrap/dist/css/bootstrap.min.css') +
  script('bootstrap/dist/js/bootstrap.bundle.min.js');
export const PREFLIGHT = sheet('tailwindcss/preflight.css');
export const FOCUS_TRAP =
  script('tabbable/dist/index.umd.min.js') + script('focus-trap/dist/focus-trap.umd.min.js');
export const LEAFLET = sheet('leaflet/dist/leaflet.css') + script('leaflet/dist/leaflet.js');
export const IDIOMORPH = script('idiomorph/dist/idiomorph.min.js');
export const MORPHDOM = script('morphdom/dist/morphdom-umd.min.js');
export const HTMX =
  script('htmx.org/dist/htmx.min.js') + script('idiomorph/dist/idiomorph-ext.min.js');
export const TURBO =
  '<meta name="turbo-refresh-method" content="morph">' +
  script('@hotwired/turbo/dist/turbo.es2017-umd.js');

export const ACTION = '<button slot="bar-action" aria-label="Add">+</button>';
export const ACTION_MENU = `${ACTION}<button slot="bar-menu">Note</button>`;

/** Opens a page that has `head` as well as the elements. */
export const openWith = (head, body, options) =>
  openPage(body, { head: head + moduleScript(), ...options });

export async function resizeWindow({ view, tabs }, width) {
  view.frameElement.width = width;
  await tabs.settle();
}

/** Whether a click in the middle of `element` would reach it. */
export function isOnTop(element) {
  const { x, y } = centre(element);
  return element.contains(element.getRootNode().elementFromPoint(x, y));
}

export function expectInside(inner, outer) {
  const [small, large] = [inner, outer].map(rectOf);
  expect(small.width, 'width').to.be.above(0);
  expect(small.left, 'left edge').to.be.at.least(large.left - 1);
  expect(small.right, 'right edge').to.be.at.most(large.right + 1);
}

/** The values of the tabs that the Tab key can reach. */
export const tabStops = (tabs) =>
  tabs.items.filter((item) => item.tabIndex === 0).map((item) => item.value);

export function textNodesIn(root) {
  const walker = root.ownerDocument.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const nodes = [];
  while (walker.nextNode()) if (walker.currentNode.data.trim()) nodes.push(walker.currentNode);
  return nodes;
}
