// The looks need no script. This works the three switches.
import '../shared/drawn-landscape.js';
import { showCode } from '../shared/highlight.js';

const samples = document.querySelectorAll('.sample tab-host');
const onSwitch = (id, apply) =>
  document.getElementById(id).addEventListener('tab-change', ({ detail }) => apply(detail.value));

onSwitch('size', (size) => samples.forEach((host) => (host.dataset.size = size)));
onSwitch('direction', (direction) => samples.forEach((host) => (host.dir = direction)));
onSwitch('colours', (scheme) => (document.documentElement.style.colorScheme = scheme));

for (const code of document.querySelectorAll('pre code')) showCode(code, code.textContent);
