const icon = (path) =>
  `<svg slot="icon" viewBox="0 0 24 24" fill="none" stroke="currentColor" stroke-width="2"
    stroke-linejoin="round"><path d="${path}"/></svg>`;

const ICONS = ['M4 11l8-7 8 7v9H4z', 'M12 3l9 9-9 9-9-9z', 'M4 5h16v11H10l-6 4z'].map(icon);

/** Firefox once cut several of these labels, by rounding their width down. */
const LABELS = ['Photos', 'Security', 'Issues', 'Small', 'System', 'Tasks', 'Files'];

const tab = (label, attributes = '', content = label) =>
  `<tab-item value="${label}" ${attributes}>${content}</tab-item>`;

/** `extras` has more attributes for each tab. */
const plain = (count = 3, extras = []) =>
  LABELS.slice(0, count)
    .map((label, index) => tab(label, extras[index]))
    .join('');

const withIcons = (count = 3, extras = []) =>
  LABELS.slice(0, count)
    .map((label, index) => tab(label, extras[index], ICONS[index % 3] + label))
    .join('');

const MARKS = ['badge="3"', '', 'badge="dot"'];
const SECTIONS = ['section="Library"', 'section="Library" closable', 'section="Work" badge="120"'];
const TOO_LONG = 'Supercalifragilisticexpialidocious'.repeat(2);
const LINKS = ['Photos', 'Security', 'Issues']
  .map((label, index) => tab(label, '', `${ICONS[index]}<a href="#${label}">${label}</a>`))
  .join('');
const ACTION = `<button slot="bar-action" aria-label="New">+</button>
  <button slot="bar-menu">Note</button><button slot="bar-menu">Photo</button>`;
const COUNT = tab('Count', '', '<span class="count">Issues<b>12</b></span>');
const THEME =
  'style="--tab-accent: color-mix(in srgb, #ff2d87 62%, CanvasText); --tab-icon-position: top; --tab-min-width: 110px"';

/** Each sample's name, its host's attributes, and its children. Three make a row of the page. */
export const SAMPLES = [
  ['top', '', plain()],
  ['more', 'overflow="more" max-tabs="3" customizable', withIcons(6, ['', '', ...SECTIONS])],
  ['edit', 'customizable', plain(3, ['section="Library"', 'section="Library"', 'section="Work"'])],

  ['marks', '', plain(3, ['badge="3"', 'closable', 'disabled'])],
  ['pill', 'indicator="pill" justify="center"', withIcons()],
  ['dot', 'indicator="dot" justify="end"', plain(2) + COUNT],

  [
    'small',
    'data-size="small"',
    tab('Security') +
      LABELS.slice(3)
        .map((label) => tab(label))
        .join(''),
  ],
  ['large', 'data-size="large" justify="stretch"', plain()],
  ['too long', '', tab('Security', 'data-too-long', TOO_LONG)],

  ['segmented', 'data-look="segmented"', plain()],
  ['segmented, small', 'data-look="segmented" data-size="small"', withIcons()],
  ['segmented, large', 'data-look="segmented" data-size="large" justify="stretch"', plain()],

  ['card', 'data-look="card"', plain(3, ['closable', 'closable', 'closable'])],
  ['card, small', 'data-look="card" data-size="small"', withIcons(3, MARKS)],
  ['card, large', 'data-look="card" data-size="large"', plain()],

  ['bare', 'data-look="bare" style="--tab-gap: 24px"', plain()],
  ['bare, small', 'data-look="bare" data-size="small" style="--tab-gap: 24px"', withIcons()],
  ['bare, large', 'data-look="bare" data-size="large" style="--tab-gap: 24px"', plain()],

  ['bottom', 'placement="bottom"', withIcons(4, MARKS)],
  ['links', 'navigation placement="adaptive" indicator="pill" style="min-height: 0"', LINKS],
  ['icons above', `indicator="pill" ${THEME}`, withIcons(2, MARKS)],

  ['capsule', 'data-look="capsule" placement="bottom" style="height: 100px"', withIcons(4, MARKS)],
  [
    'capsule, small',
    'data-look="capsule" placement="bottom" data-size="small" style="height: 100px"',
    withIcons(),
  ],
  [
    'capsule, large',
    'data-look="capsule" placement="bottom" data-size="large" style="height: 100px"',
    withIcons(),
  ],

  ['start', 'placement="start"', withIcons(3, SECTIONS)],
  ['end', 'placement="end" indicator="pill"', plain() + tab('Long', 'data-too-long', TOO_LONG)],
  ['action', 'placement="bottom" data-tall', withIcons(4) + ACTION],

  ['rail', 'data-look="rail" placement="start"', withIcons(3, MARKS)],
  ['rail, small', 'data-look="rail" placement="end" data-size="small"', withIcons()],
  ['rail, large', 'data-look="rail" placement="start" data-size="large"', withIcons()],
];
