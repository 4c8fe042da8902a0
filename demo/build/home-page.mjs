import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { symbol } from './icon-sprite.mjs';
import { looksStyle } from './looks.mjs';
import { sourceViewer } from './source-viewer.mjs';

const inDemo = (path) => join('demo', path);
const read = (path) => readFileSync(inDemo(path), 'utf8');

/**
 * Fills in `<!-- include: path -->`, `<!-- source: example [more files] -->` and
 * `<!-- symbols: icon names -->` in the home page.
 */
export function homePage() {
  return read('index.html')
    .replace('<!-- looks.css -->', looksStyle)
    .replace(/<!-- (include|source): (.+?) -->/g, (_comment, kind, words) => {
      const [first, ...rest] = words.split(' ');
      return kind === 'include' ? read(first) : sourceViewer(first, rest.map(inDemo));
    })
    .replace(/<!-- symbols: (.+?) -->/, (_comment, names) =>
      names
        .split(' ')
        .map((name) => symbol(name, `icon-${name}`))
        .join(''),
    );
}
