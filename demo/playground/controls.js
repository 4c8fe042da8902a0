const choice = (name, ...options) => ({ name, options });
const flag = (name, checked = false) => ({ name, type: 'checkbox', checked });
const text = (name, placeholder, value = '') => ({ name, type: 'text', placeholder, value });
const number = (name, placeholder) => ({ name, type: 'number', min: 1, placeholder });

/** An empty control leaves its attribute unset. */
const GROUPS = {
  content: {
    legend: 'Content',
    controls: [
      { name: 'tabs', type: 'number', min: 0, max: 1000, value: 12, required: true },
      flag('icons', true),
      flag('accessory'),
      flag('wrapped'),
      flag('right-to-left'),
    ],
  },
  host: {
    legend: '<tab-host>',
    controls: [
      choice('placement', 'top', 'bottom', 'start', 'end', 'adaptive'),
      choice('data-look', 'segmented', 'card', 'capsule', 'rail', 'bare'),
      choice('data-size', 'small', 'large'),
      choice('indicator', 'line', 'pill', 'dot', 'none'),
      choice('justify', 'start', 'center', 'end', 'stretch'),
      choice('transition', 'none', 'fade', 'slide'),
      choice('overflow', 'scroll', 'more'),
      choice('activation', 'auto', 'manual'),
      choice('scroller', 'page', 'panel'),
      choice('print', 'selected', 'all'),
      choice('lang', ...'ar de es fr he it ja ko nl pt ru zh zh-Hant'.split(' ')),
      number('max-tabs', 'no cap'),
      number('max-panels', '5'),
      text('value', 'first tab'),
      text('label', 'none', 'Playground'),
      text('aria-labelledby', 'none'),
      text('persist', 'off'),
      text('url-param', 'off'),
      text('sync', 'off'),
      flag('navigation'),
      flag('remember'),
      flag('reorderable', true),
      flag('customizable'),
      flag('swipe'),
      flag('sticky'),
      flag('minimize'),
      flag('haptics'),
      flag('bar-hidden'),
    ],
  },
  tokens: {
    legend: 'Tokens',
    controls: [
      text('--tab-gap', '0px'),
      text('--tab-indicator-inset', '4px 2px'),
      text('--tab-min-width', '44px'),
      text('--tab-shadow', 'none'),
      text('--tab-font-size', '1em'),
      text('--tab-icon-gap', '0.5rem'),
      choice('--tab-icon-position', 'top'),
      text('--tab-surface', 'white'),
      text('--tab-on-surface', 'black'),
    ],
  },
  item: {
    legend: 'The second <tab-item>',
    controls: [
      text('value', 'inbox'),
      text('badge', 'none', '3'),
      text('section', 'none'),
      text('match', 'none'),
      flag('disabled'),
      flag('hidden'),
      flag('keep-alive'),
      flag('preload'),
      flag('fixed'),
      flag('closable'),
    ],
  },
};

const create = (tag, properties) => Object.assign(document.createElement(tag), properties);

function renderControl({ options, ...properties }) {
  const control = create(options ? 'select' : 'input', properties);
  if (options)
    control.append(new Option('default', ''), ...options.map((word) => new Option(word)));
  const label = create('label', { className: control.type });
  label.append(create('span', { textContent: control.name }), control);
  return label;
}

export function renderControls(form) {
  for (const [name, { legend, controls }] of Object.entries(GROUPS)) {
    const fieldset = create('fieldset', { name });
    fieldset.append(create('legend', { textContent: legend }), ...controls.map(renderControl));
    form.append(fieldset);
  }
}

function valueOf(control) {
  if (control.type === 'checkbox') return control.checked;
  if (control.type !== 'number' || !control.value) return control.value;
  // A number field accepts anything that is typed, whatever its bounds.
  const whole = Math.max(Math.round(control.valueAsNumber), control.min);
  return String(Math.min(whole, control.max || Infinity));
}

/** One group's values by name: text, or a boolean for a checkbox. */
export function readControls(form, group) {
  const controls = [...form.elements.namedItem(group).elements];
  return Object.fromEntries(controls.map((control) => [control.name, valueOf(control)]));
}
