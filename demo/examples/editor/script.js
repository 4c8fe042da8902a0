import { FILES } from './files.js';

const host = document.querySelector('tab-host');
const openFiles = new Map();
let untitledCount = 0;
/** The values that have been selected, the latest last. */
const used = [];

function select(name) {
  host.value = name;
  used.push(name);
}

function openFile(name, text = '') {
  const [tab, panel] = document.importNode(document.querySelector('#file').content, true).children;
  tab.value = name;
  tab.append(name);
  panel.slot = name;
  panel.ariaLabel = `Text of ${name}`;
  panel.value = text;
  panel.addEventListener('input', () => (tab.badge = panel.value === text ? '' : 'dot'));
  openFiles.set(name, [tab, panel]);
  host.append(tab, panel);
}

host.addEventListener('tab-change', ({ detail }) => used.push(detail.value));

// The host only asks. Left alone, it would select a neighbour of the tab that has gone.
host.addEventListener('tab-close', ({ detail }) => {
  for (const element of openFiles.get(detail.value)) element.remove();
  openFiles.delete(detail.value);
  select(used.findLast((name) => openFiles.has(name) || name === 'notes') ?? 'notes');
});

host.querySelector('[slot=bar-end]').addEventListener('click', () => {
  const name = `untitled-${++untitledCount}.txt`;
  openFile(name);
  select(name);
});

host.labels = { badgeDot: 'edited' };
for (const [name, text] of Object.entries(FILES)) openFile(name, text);
select('plan.md');
