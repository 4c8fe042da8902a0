import { FILES } from './files.js';

const host = document.querySelector('tab-host');
const openFiles = new Map();
let untitledCount = 0;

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

// The host only asks. Once the tab is gone, it selects a neighbour.
host.addEventListener('tab-close', ({ detail }) => {
  for (const element of openFiles.get(detail.value)) element.remove();
  openFiles.delete(detail.value);
});

host.querySelector('[slot=bar-end]').addEventListener('click', () => {
  const name = `untitled-${++untitledCount}.txt`;
  openFile(name);
  host.value = name;
});

host.labels = { badgeDot: 'edited' };
for (const [name, text] of Object.entries(FILES)) openFile(name, text);
