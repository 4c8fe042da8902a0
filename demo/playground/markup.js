const escapeValue = (text) =>
  text.replaceAll('&', '&amp;').replaceAll('"', '&quot;').replaceAll('<', '&lt;');

const attributesText = (attributes) =>
  Object.entries(attributes)
    .map(([name, value]) => (value === true ? ` ${name}` : ` ${name}="${escapeValue(value)}"`))
    .join('');

function tabMarkup({ attributes, icon, label }) {
  const content = icon ? `\n    ${icon}\n    ${label}\n  ` : label;
  return `  <tab-item${attributesText(attributes)}>${content}</tab-item>\n`;
}

const panelMarkup = ({ attributes, panelText }) =>
  `  <template${attributesText({ slot: attributes.value })}><p>${panelText}</p></template>\n`;

export const childrenMarkup = (tabs) =>
  `${tabs.map(tabMarkup).join('')}\n${tabs.map(panelMarkup).join('')}`;

export const hostMarkup = (attributes, children) =>
  `<tab-host${attributesText(attributes)}>\n${children}</tab-host>\n`;
