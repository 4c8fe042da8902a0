// Writes the demo and the manual to `site/`. Every address in it is relative, so it works under any path.
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, join } from 'node:path';
import { examplePage } from '../demo/build/example-page.mjs';
import { homePage } from '../demo/build/home-page.mjs';
import { iconSprite } from '../demo/build/icon-sprite.mjs';
import { writeManual } from '../demo/build/manual.mjs';
import { stop } from './browser.mjs';

function writePage(folder, html) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'index.html'), html);
  const scripts = readdirSync(folder).filter((file) => file.endsWith('.js'));
  const sources = scripts.map((file) => readFileSync(join(folder, file), 'utf8'));
  writeFileSync(join(folder, 'icons.svg'), iconSprite([html, ...sources].join('\n')));
}

if (!existsSync('dist/cdn/tab-host.js')) stop('The package is not built yet. Run: npm run build');

rmSync('site', { recursive: true, force: true });
cpSync('dist/cdn', 'site/tab-host', {
  recursive: true,
  filter: (path) => !/^tab-host\.(global|standalone)\./.test(basename(path)),
});
for (const folder of ['page', 'playground', 'examples']) {
  cpSync(join('demo', folder), join('site', folder), {
    recursive: true,
    filter: (path) => !path.endsWith('.html'),
  });
}
for (const name of readdirSync('demo/examples')) {
  if (!existsSync(join('demo/examples', name, 'markup.html'))) continue;
  writePage(join('site/examples', name), examplePage(name));
}
writePage('site', homePage());
await writeManual('site/manual');
