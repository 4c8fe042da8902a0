const escapeValue = (text) =>
  text.replaceAll('&', '&amp;').replaceAll('"', '&quot;').replaceAll('<', '&lt;');

const attributesText = (attributes) =>
  Object.entries(attributes)
    .map(([name, value]) => (value === true ? ` ${name}` : ` ${name}="${escapeValue(value)}"`))
    .join('');

const iconMarkup = ({ id }) => `<svg slot="icon"><use href="#${id}" /></svg>`;

function tabMarkup({ attributes, href, icon, isWrapped, label }) {
  const text = href ? `<a href="${href}">${label}</a>` : label;
  const content = icon ? `\n    ${iconMarkup(icon)}\n    ${text}\n  ` : text;
  const item = `<tab-item${attributesText(attributes)}>${content}</tab-item>`;
  return `  ${isWrapped ? `<span>${item}</span>` : item}\n`;
}

const panelMarkup = ({ attributes, panelText }) =>
  `  <template${attributesText({ slot: attributes.value })}><p>${panelText}</p></template>\n`;

const ACCESSORY = '  <div slot="bar-accessory">Now playing</div>\n';
const OUTLET = '  <p>Your router’s outlet</p>\n';

export const childrenMarkup = ({ attributes, hasAccessory, tabs }) =>
  [
    ...tabs.map(tabMarkup),
    '\n',
    hasAccessory ? ACCESSORY : '',
    ...(attributes.navigation ? [OUTLET] : tabs.map(panelMarkup)),
  ].join('');

/** A bar with the same tabs, for `sync` to have something to follow it. */
export const twinMarkup = ({ attributes: { sync }, tabs }) =>
  sync
    ? hostMarkup(
        { label: 'Synced', sync },
        tabs
          .map(({ attributes: { value }, label }) => tabMarkup({ attributes: { value }, label }))
          .join(''),
      )
    : '';

export const hostMarkup = (attributes, children) =>
  `<tab-host${attributesText(attributes)}>\n${children}</tab-host>\n`;

function symbolsMarkup(tabs) {
  const symbols = [...new Set(tabs.flatMap(({ icon }) => icon ?? []))];
  if (!symbols.length) return '';
  const lines = symbols.map((symbol) => `  ${symbol.outerHTML}\n`).join('');
  return `\n<!-- Icons from Lucide, under the ISC licence. -->\n<svg style="display: none">\n${lines}</svg>\n`;
}

/** What another page needs to show the host as the preview does: scripts, a look and the icons. */
export function needsMarkup({ attributes, tabs }) {
  const hasLook = attributes['data-look'] || attributes['data-size'];
  return [
    '\n<script src="dist/cdn/tab-host.global.js"></script>\n',
    attributes.lang ? `<script src="dist/cdn/locales/${attributes.lang}.js"></script>\n` : '',
    hasLook ? '<link rel="stylesheet" href="dist/looks.css" />\n' : '',
    symbolsMarkup(tabs),
  ].join('');
}
