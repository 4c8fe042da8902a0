import { showCode } from '../examples/shared/highlight.js';

const EVENTS = [
  'select',
  'change',
  'reselect',
  'navigate',
  'reorder',
  'toggle',
  'close',
  'attach',
  'detach',
];
const MOST_ENTRIES = 40;
const LONGEST_LIST = 8;

function format(value) {
  if (!Array.isArray(value)) return typeof value === 'string' ? `'${value}'` : String(value);
  return value.length > LONGEST_LIST
    ? `[${value.length} tabs]`
    : `[${value.map(format).join(', ')}]`;
}

export function logEvents(host, code) {
  let entries = [];
  function log(type, detail) {
    const fields = Object.entries(detail).map(([key, value]) => `  ${key}: ${format(value)}`);
    entries = [[type, ...fields].join('\n'), ...entries].slice(0, MOST_ENTRIES);
    showCode(code, entries.join('\n'));
  }
  for (const name of EVENTS)
    host.addEventListener(`tab-${name}`, ({ type, detail }) => log(type, detail));
  // A panel's events don't bubble.
  for (const type of ['tab-show', 'tab-hide']) {
    host.addEventListener(type, ({ target }) => log(type, { slot: target.slot }), true);
  }
}
