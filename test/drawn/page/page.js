// Draws the samples. The query may have `scheme=dark`, `dir=rtl`, `centred`, and `only=NAME`.
import '/dist/cdn/tab-host.js';
import { SAMPLES } from './samples.js';

const query = new URLSearchParams(location.search);
const only = query.getAll('only');

window.problems = [];
addEventListener('error', ({ message }) => window.problems.push(message));
addEventListener('unhandledrejection', ({ reason }) => window.problems.push(`${reason}`));

document.dir = query.get('dir') ?? 'ltr';
document.documentElement.dataset.scheme = query.get('scheme') ?? 'light';
document.body.classList.toggle('centred', query.has('centred'));
document.body.innerHTML = SAMPLES.filter(([name]) => !only.length || only.includes(name))
  .map(
    ([name, attributes, children]) => `<figure>
      <figcaption>${name}</figcaption>
      <tab-host label="${name}" value="Security" ${attributes}>${children}</tab-host>
    </figure>`,
  )
  .join('');
