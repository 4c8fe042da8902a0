import { setAttributes } from '../../dom/attributes.js';

/** A menu entry is drawn as a pill. For each of the pill's styles, whether an element lacks it. */
const IS_MISSING: Record<string, (style: CSSStyleDeclaration) => boolean> = {
  padding: (style) => style.paddingLeft === '0px' && style.paddingTop === '0px',
  radius: (style) => style.borderTopLeftRadius === '0px',
  border: (style) => style.borderTopWidth === '0px',
  background: (style) =>
    style.backgroundColor === 'rgba(0, 0, 0, 0)' && style.backgroundImage === 'none',
};

function stylesMissingFrom(element: Element): string[] {
  const style = getComputedStyle(element);
  return Object.keys(IS_MISSING).filter((part) => IS_MISSING[part]?.(style));
}

/**
 * Which of the pill's styles the page's CSS removes from every `tag` element. It measures a
 * temporary sample element, slotted as an entry is.
 */
function stylesLostToReset(host: Element, tag: string): string[] {
  const { ownerDocument } = host;
  const holder = ownerDocument.createElement('div');
  const root = holder.attachShadow({ mode: 'open' });
  const fan = root.appendChild(ownerDocument.createElement('div'));
  root.adoptedStyleSheets = [...(host.shadowRoot?.adoptedStyleSheets ?? [])];
  fan.className = 'fan';
  fan.style.setProperty('--_surface', 'Canvas');
  fan.style.setProperty('--_line', 'Canvas');
  fan.append(ownerDocument.createElement('slot'));
  const page = host.getRootNode();
  (page === ownerDocument ? ownerDocument.body : page).appendChild(holder);
  const taken = stylesMissingFrom(holder.appendChild(ownerDocument.createElement(tag)));
  holder.remove();
  return taken;
}

/**
 * Sets `data-reset` on each entry to the styles that a CSS reset removed and that no rule of the
 * page replaced. The menu's CSS restores only those. Its plain `::slotted()` rules lose to any rule
 * of the page, and `!important` on all of them would stop the page from styling an entry.
 */
export function markResets(host: Element, entries: readonly Element[]): void {
  for (const entry of entries) {
    entry.removeAttribute('data-reset');
    const bare = entry.matches('button, a') ? stylesMissingFrom(entry) : [];
    const taken = bare.length ? stylesLostToReset(host, entry.localName) : [];
    const parts = bare.filter((part) => taken.includes(part));
    setAttributes(entry, { 'data-reset': parts.join(' ') || null });
  }
}
