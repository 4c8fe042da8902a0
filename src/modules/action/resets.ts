import { setAttributes } from '../../dom/attributes.js';

/** For each part of the pill, whether an element has lost it. */
const IS_BARE: Record<string, (style: CSSStyleDeclaration) => boolean> = {
  padding: (style) => style.paddingLeft === '0px' && style.paddingTop === '0px',
  radius: (style) => style.borderTopLeftRadius === '0px',
  border: (style) => style.borderTopWidth === '0px',
  background: (style) =>
    style.backgroundColor === 'rgba(0, 0, 0, 0)' && style.backgroundImage === 'none',
};

function barePartsOf(element: Element): string[] {
  const style = getComputedStyle(element);
  return Object.keys(IS_BARE).filter((part) => IS_BARE[part]?.(style));
}

/** What the page takes from any element of this kind, as a stand-in with the pill's styles shows. */
function takenFromAll(host: Element, tag: string): string[] {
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
  const taken = barePartsOf(holder.appendChild(ownerDocument.createElement(tag)));
  holder.remove();
  return taken;
}

/**
 * Any rule of the page beats `::slotted()`, and `!important` would beat every rule. So this marks
 * just what a CSS reset took from each entry and no rule for the entry gave back.
 */
export function markResets(host: Element, entries: readonly Element[]): void {
  for (const entry of entries) {
    entry.removeAttribute('data-reset');
    const bare = entry.matches('button, a') ? barePartsOf(entry) : [];
    const taken = bare.length ? takenFromAll(host, entry.localName) : [];
    const parts = bare.filter((part) => taken.includes(part));
    setAttributes(entry, { 'data-reset': parts.join(' ') || null });
  }
}
