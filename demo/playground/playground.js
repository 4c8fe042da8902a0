import { copyOnClick } from '../page/copy-button.js';
import { showCode } from '../examples/shared/highlight.js';
import { readControls, renderControls } from './controls.js';
import { describe } from './describe.js';
import { logEvents } from './event-log.js';
import { childrenMarkup, hostMarkup, needsMarkup, twinMarkup } from './markup.js';

const find = (selector) => document.querySelector(`#playground ${selector}`);
const form = find('.controls');
const host = find('.preview tab-host');
const icons = [...find('#playground-icons').children];
const closedTabs = new Set();
let shown = { attributes: {}, children: '', twin: '' };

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
  const groups = [...form.querySelectorAll('fieldset')].map(({ name }) => [
    name,
    readControls(form, name),
  ]);
  const description = describe(Object.fromEntries(groups), icons, closedTabs);
  const { attributes } = description;
  const children = childrenMarkup(description);
  const twin = twinMarkup(description);
  applyAttributes(attributes);
  if (attributes.lang) import(`../tab-host/locales/${attributes.lang}.js`);
  // The preview runs the very markup that is shown. Typed values are escaped in it.
  if (children !== shown.children) host.innerHTML = children;
  if (twin !== shown.twin) find('.twin').innerHTML = twin;
  showCode(
    find('.result code'),
    hostMarkup(attributes, children) + twin + needsMarkup(description),
  );
  shown = { attributes, children, twin };
}

// On `change`, so that half-typed text never becomes a storage key or a query parameter.
form.addEventListener('change', ({ target }) => {
  if (target.closest('[name=content], [name=item]')) closedTabs.clear();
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
