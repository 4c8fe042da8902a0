import { readdirSync, readFileSync } from 'node:fs';
import { basename, extname, join } from 'node:path';

const FIRST_FILES = ['markup.html', 'style.css', 'script.js'];

const read = (path) => readFileSync(path, 'utf8');
const escapeText = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** An example's own files, then the shared ones that it uses. */
function filesOf(name) {
  const folder = join('demo/examples', name);
  const files = readdirSync(folder).sort();
  const own = [...new Set([...FIRST_FILES.filter((file) => files.includes(file)), ...files])];
  const imported = own.flatMap(
    (file) => read(join(folder, file)).match(/\.\.\/shared\/[\w.-]+/g) ?? [],
  );
  const styles = files.includes('style.css') ? ['../shared/app.css', '../shared/base.css'] : [];
  return [...new Set([...own, ...imported, ...styles])].map((file) => join(folder, file));
}

function renderFile(path) {
  const file = basename(path);
  return `<tab-item>${file}</tab-item>
<pre slot="${file}" tabindex="0"><code data-language="${extname(file).slice(1)}">${escapeText(read(path))}</code></pre>`;
}

/** Shows the very files that an example runs, a tab for each. */
export function sourceViewer(name, moreFiles = []) {
  return `<tab-host class="source" label="Source of the ${name} example" scroller="panel">
${[...filesOf(name), ...moreFiles].map(renderFile).join('\n')}
<button slot="bar-end" class="copy"><svg><use href="icons.svg#copy" /></svg><span aria-live="polite">Copy</span></button>
</tab-host>`;
}
