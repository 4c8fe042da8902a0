import { copyOnClick } from '../page/copy-button.js';
import { showCode } from '../page/highlight.js';
import { readControls, renderControls } from './controls.js';
import { describe } from './describe.js';
import { logEvents } from './event-log.js';
import { childrenMarkup, hostMarkup } from './markup.js';

const find = (selector) => document.querySelector(`#playground ${selector}`);
const form = find('.controls');
const host = find('.preview tab-host');
const icons = [...find('#playground-icons').content.children].map((icon) => icon.outerHTML);
const closedTabs = new Set();
let shown = { attributes: {}, children: '' };

/** Touches only what changed, so that the selection and the order outlast other changes. */
function applyAttributes(attributes) {
  for (const name in { ...shown.attributes, ...attributes }) {
    const value = attributes[name];
    if (value === shown.attributes[name]) continue;
    if (value) host.setAttribute(name, value === true ? '' : value);
    else host.removeAttribute(name);
  }
}

function update() {
  const [content, hostValues, item] = ['content', 'host', 'item'].map((group) =>
    readControls(form, group),
  );
  const { attributes, tabs } = describe({ content, host: hostValues, item }, icons, closedTabs);
  const children = childrenMarkup(tabs);
  applyAttributes(attributes);
  // The preview runs the very markup that is shown. Typed values are escaped in it.
  if (children !== shown.children) host.innerHTML = children;
  showCode(find('.result code'), hostMarkup(attributes, children));
  shown = { attributes, children };
}

// On `change`, so that half-typed text never becomes a storage key or a query parameter.
form.addEventListener('change', ({ target }) => {
  if (!form.elements.host.contains(target)) closedTabs.clear();
  update();
});

host.addEventListener('tab-close', ({ detail }) => {
  closedTabs.add(detail.value);
  update();
});

renderControls(form);
logEvents(host, find('.events code'));
copyOnClick(find('.copy'), () => find('.result code'));
update();
