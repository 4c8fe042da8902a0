// Runs in the page, and reports where things are. What is drawn there is read from screenshots.

const frame = () => new Promise(requestAnimationFrame);

function boxOf(target) {
  const { left, top, right, bottom } = target.getBoundingClientRect();
  return { left, top, right, bottom };
}

const hostNamed = (name) => document.querySelector(`tab-host[label="${name}"]`);

const partOf = (element, name) => element.shadowRoot.querySelector(`[part="${name}"]`);

/** The nodes that are drawn inside a node, through slots and shadow roots. */
function drawnIn(node) {
  const style = node instanceof Element && getComputedStyle(node);
  if (style.display === 'none' || style.visibility === 'hidden') return [];
  const assigned = node.assignedNodes?.() ?? [];
  const children = assigned.length ? assigned : [...(node.shadowRoot ?? node).childNodes];
  return [node, ...children.flatMap(drawnIn)];
}

/** Any CSS colour as red, green, blue and alpha, each from 0 to 255. */
function channelsOf(color) {
  const context = document.createElement('canvas').getContext('2d', { willReadFrequently: true });
  context.fillStyle = color;
  context.fillRect(0, 0, 1, 1);
  return [...context.getImageData(0, 0, 1, 1).data];
}

function measureText(node) {
  const range = new Range();
  range.selectNodeContents(node);
  const parent = node.assignedSlot ?? node.parentElement;
  const { color, fontSize } = getComputedStyle(parent);
  if (!node.data.trim() || fontSize === '0px') return [];
  const item = node.parentElement.closest('tab-item');
  const lines = [...range.getClientRects()].filter(({ width }) => width > 1);
  return {
    name: node.data.trim().slice(0, 12),
    box: boxOf(range),
    color: channelsOf(color),
    lines: new Set(lines.map(({ top }) => Math.round(top))).size,
    // A count at a label's corner is outside the label on purpose.
    room: item && !parent.matches('.count > b') ? boxOf(partOf(item, 'label')) : null,
    isTooLong: !!item?.hasAttribute('data-too-long'),
    isDisabled: !!item?.disabled,
  };
}

/** The tabs, buttons and headings in a bar, menu or dialog, and the parts of each tab. */
function measureBox(name, element) {
  const nodes = drawnIn(element);
  const ENTRY = 'tab-item, button:not([part=scroll-button]), [part=section], input';
  const entries = nodes.filter((node) => node.matches?.(ENTRY));
  return {
    name,
    box: boxOf(element),
    texts: nodes.filter((node) => node instanceof Text).flatMap(measureText),
    entries: entries.map((entry, index) => ({
      name: entry.localName === 'tab-item' ? entry.value : `${entry.localName} ${index}`,
      box: boxOf(entry),
      isRaised: entry.slot === 'bar-action',
      parts: [...(entry.shadowRoot?.querySelectorAll('[part]') ?? [])].map((part) => ({
        name: `${entry.value}'s ${part.part}`,
        box: boxOf(part),
        // A badge lies over the corner of an icon that stands above its label.
        isOverlaid: getComputedStyle(part).position === 'absolute',
      })),
    })),
  };
}

/** The bar of each sample, without the tabs that wait unseen for More. */
export const measureBars = () =>
  [...document.querySelectorAll('tab-host')].map((host) => {
    const selected = [...host.children].find((item) => item.selected);
    return {
      ...measureBox(host.label, partOf(host, 'bar')),
      origin: boxOf(host),
      selected: boxOf(selected),
      isColumn: ['start', 'end'].includes(host.placement),
    };
  });

/** The menu or dialog that is open in a sample. */
export function measureOpen(name) {
  const host = hostNamed(name);
  const open = host.shadowRoot.querySelector('[data-open], dialog[open]');
  // A dialog is placed in the window, whose size differs between engines.
  const origin = boxOf(open.localName === 'dialog' ? open : host);
  return [{ ...measureBox(`${name}, open`, open), origin }];
}

/** The middle of the first thing in a sample that matches `selector` and holds `text`. */
export function pointAt(name, selector, text = '') {
  const target = drawnIn(hostNamed(name)).find(
    (node) => node.matches?.(selector) && node.textContent.includes(text),
  );
  const { left, top, right, bottom } = boxOf(target);
  return [(left + right) / 2, (top + bottom) / 2].map(Math.round);
}

/** Waits for the hosts and their modules, and ends every animation. */
export async function settle() {
  await customElements.whenDefined('tab-host');
  const hosts = [...document.querySelectorAll('tab-host')];
  for (let pass = 0; pass < 3; pass++) {
    await Promise.all(hosts.map((host) => host.updateComplete));
    await frame();
    for (const root of [document, ...hosts.map((host) => host.shadowRoot)]) {
      for (const animation of root.getAnimations()) {
        if (animation.effect.getTiming().iterations < Infinity) animation.finish();
      }
    }
  }
}

/** Takes things out of the picture: see `page.css`. */
export async function drawWithout(things) {
  document.documentElement.dataset.without = things;
  await frame();
  await frame();
}
