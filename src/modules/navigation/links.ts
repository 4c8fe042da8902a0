import type { ItemTab } from '../../core/item-tab.js';
import { linkIn } from '../../item/content.js';
import type { Arrangement } from '../../model/arrangement.js';
import { bestLink, type Address } from './link-match.js';
import { parseUrl } from './parse-url.js';

/** A tab, and an address that selects it. */
type Claim = readonly [value: string, address: Address];
type LinkClaim = readonly [value: string, link: HTMLAnchorElement];

/** Whether the link opens anywhere but in this window. */
export function leadsElsewhere(link: HTMLAnchorElement): boolean {
  const base = link.ownerDocument.head?.querySelector<HTMLBaseElement>('base[target]');
  return link.hasAttribute('download') || !/^(_self)?$/i.test(link.target || (base?.target ?? ''));
}

export const staysInApp = (link: HTMLAnchorElement): boolean =>
  !leadsElsewhere(link) && link.protocol === location.protocol && link.host === location.host;

function linkClaim({ item, value }: ItemTab): LinkClaim[] {
  // `tabLink` would leave out the link of a hidden tab.
  const link = linkIn(item);
  return link?.href && !leadsElsewhere(link) ? [[value, link]] : [];
}

/** `href="#"` and `href=""` resolve to the current URL, whichever that is. */
const isPlaceholder = ([, link]: LinkClaim): boolean =>
  /^#?$/.test(link.getAttribute('href') ?? '');

/** The paths in a tab's `match` attribute. */
const matchClaims = ({ item, value }: ItemTab): Claim[] =>
  item.match
    .split(/\s+/)
    .flatMap((path) => (path && parseUrl(path, item.baseURI)) || [])
    .map((address) => [value, address]);

/** The value of the tab that `address` selects, or ''. Disabled and hidden tabs are skipped, except `also`. */
export function ownerOf(tabs: Arrangement<ItemTab>, address: Address, also?: string): string {
  const candidates = tabs.all.filter(({ value }) => value === also || tabs.isEnabled(value));
  const links = candidates.flatMap(linkClaim);
  const claims = [
    ...links.filter((link) => !isPlaceholder(link)),
    ...candidates.flatMap(matchClaims),
  ];
  return bestLink(claims, address) ?? bestLink(links, address) ?? '';
}

/** Clicks a temporary copy of `link` that leads to `url`. A router takes it, or the browser loads it. */
export function followLike(host: Element, link: HTMLAnchorElement, url: string): void {
  const copy = host.ownerDocument.createElement('a');
  for (const { name, value } of link.attributes) {
    if (/^(data-[\w-]+|rel|referrerpolicy|target)$/.test(name)) copy.setAttribute(name, value);
  }
  copy.href = url;
  // A `<base>` on another origin would make the path lead there.
  if (!staysInApp(copy)) copy.href = new URL(url, location.href).href;
  // Put the copy beside the host, so that the same ancestors' listeners and `data-` settings apply.
  host.after(copy);
  copy.click();
  copy.remove();
}

export const isModified = (event: MouseEvent): boolean =>
  event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
