import { FILES } from './files.js';

const host = document.querySelector('tab-host');
const dialog = document.querySelector('dialog');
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

/** Resolves to whether the user gave up the changes to a file. */
async function askToDiscard(name) {
  dialog.querySelector('p').textContent = `Your changes to ${name} will be lost.`;
  dialog.returnValue = '';
  dialog.showModal();
  await new Promise((resolve) => dialog.addEventListener('close', resolve, { once: true }));
  return dialog.returnValue === 'discard';
}

// The host removes nothing itself, so the page can ask first and close the file later.
host.addEventListener('tab-close', async ({ detail }) => {
  const [tab, panel] = openFiles.get(detail.value);
  if (tab.badge && !(await askToDiscard(detail.value))) return;
  tab.remove();
  panel.remove();
  openFiles.delete(detail.value);
  // Without this, the host would select a neighbour of the closed tab.
  select(used.findLast((name) => openFiles.has(name) || name === 'notes') ?? 'notes');
});

host.querySelector('[slot=bar-end]').addEventListener('click', async () => {
  const name = `untitled-${++untitledCount}.txt`;
  openFile(name);
  select(name);
  // A panel can take the focus only once the host has shown it.
  await host.updateComplete;
  const [, panel] = openFiles.get(name);
  panel.focus();
});

host.labels = { badgeDot: 'edited' };
for (const [name, text] of Object.entries(FILES)) openFile(name, text);
select('plan.md');
