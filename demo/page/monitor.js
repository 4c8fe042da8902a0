// The live view beside the phone. It reads `attached` and `alive`, and listens to the host's events.
import { onFrameLoad } from './frames.js';

const find = (selector) => document.querySelector(`.monitor ${selector}`);
let host;

const itemOf = (value) => host.querySelector(`tab-item[value="${value}"]`);
const nameOf = (value) => itemOf(value).textContent.trim();

function renderPlace(value) {
  const place = document.createElement('li');
  if (!value) {
    place.className = 'free';
    place.textContent = 'Free';
    return place;
  }
  const note = document.createElement('small');
  note.textContent = itemOf(value).keepAlive ? 'kept' : 'rotates';
  place.classList.toggle('selected', value === host.value);
  place.append(itemOf(value).querySelector('svg').cloneNode(true), nameOf(value), ' ', note);
  return place;
}

function render() {
  const { attached, alive, maxPanels, order } = host;
  const inBarOrder = order.filter((value) => attached.includes(value));
  const places = Array.from({ length: maxPanels }, (_, index) => renderPlace(inBarOrder[index]));
  const edited = alive.filter((value) => !attached.includes(value));
  find('ol').replaceChildren(...places);
  find('#attached-count').textContent = `${attached.length} of ${maxPanels}`;
  find('#edited').textContent = edited.map(nameOf).join(', ') || 'None';
}

onFrameLoad(document.querySelector('#journal iframe'), async (page) => {
  host = page.querySelector('tab-host');
  host.addEventListener('tab-attach', render);
  host.addEventListener('tab-change', render);
  host.addEventListener('tab-detach', ({ detail }) => {
    find('#evicted').textContent = nameOf(detail.value);
    render();
  });
  await host.updateComplete;
  render();
});

find('#next-tab').addEventListener('click', async () => {
  if (!host) return;
  const shown = host.order.filter((value) => !host.hiddenTabs.includes(value));
  host.value = shown[(shown.indexOf(host.value) + 1) % shown.length];
  // Setting `value` fires no `tab-change`.
  await host.updateComplete;
  render();
});
