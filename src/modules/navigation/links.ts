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

const matchClaims = ({ item, value }: ItemTab): Claim[] =>
  item.match
    .split(/\s+/)
    .flatMap((path) => (path && parseUrl(path, item.baseURI)) || [])
    .map((address) => [value, address]);

/** The tab that an address belongs to. Of the disabled and hidden tabs, only `also` counts. */
export function ownerOf(tabs: Arrangement<ItemTab>, address: Address, also?: string): string {
  const rivals = tabs.all.filter(({ value }) => value === also || tabs.isEnabled(value));
  const links = rivals.flatMap(linkClaim);
  const claims = [...links.filter((link) => !isPlaceholder(link)), ...rivals.flatMap(matchClaims)];
  return bestLink(claims, address) ?? bestLink(links, address) ?? '';
}

/** Clicks a link to `url` that is otherwise like `link`, for a router to take or the browser to load. */
export function followLike(host: Element, link: HTMLAnchorElement, url: string): void {
  const standIn = host.ownerDocument.createElement('a');
  for (const { name, value } of link.attributes) {
    if (/^(data-[\w-]+|rel|referrerpolicy|target)$/.test(name)) standIn.setAttribute(name, value);
  }
  standIn.href = url;
  // A `<base>` may name another origin.
  if (!staysInApp(standIn)) standIn.href = new URL(url, location.href).href;
  // Beside the host, the click passes the same listeners and settings as the link's would.
  host.after(standIn);
  standIn.click();
  standIn.remove();
}

export const isModified = (event: MouseEvent): boolean =>
  event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
