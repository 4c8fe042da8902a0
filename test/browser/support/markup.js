export const ICON = '<svg slot="icon" viewBox="0 0 24 24"><circle cx="12" cy="12" r="9"/></svg>';

/** `values('abc')` is a, b and c; `values(3)` is t1, t2 and t3. */
export const values = (spec) =>
  typeof spec === 'number' ? Array.from({ length: spec }, (_, i) => `t${i + 1}`) : [...spec];

/** `extra` maps a value to more attributes for its item. */
export const items = (spec, extra = {}) =>
  values(spec)
    .map((value) => `<tab-item value="${value}" ${extra[value] ?? ''}>Tab ${value}</tab-item>`)
    .join('');

const each =
  (tag) =>
  (spec, content = (value) => `Panel ${value}`) =>
    values(spec)
      .map((value) => `<${tag} slot="${value}">${content(value)}</${tag}>`)
      .join('');

export const panels = each('section');
export const templates = each('template');

export const hostMarkup = (attributes, children) =>
  `<tab-host label="Tabs" ${attributes}>${children}</tab-host>`;

export const element = (html) => document.createRange().createContextualFragment(html).firstChild;
