import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { buildSync } from 'esbuild';
import { compile } from 'tailwindcss';
import { chimeWave } from './chime-wave.mjs';

/** What an example takes for granted, by the text that shows it does. */
const NEEDS = [
  [
    /L\.map/,
    '<link rel="stylesheet" href="leaflet/leaflet.css" /><script src="leaflet/leaflet.js"></script>',
  ],
  [/badgeDot: 'unsaved'/, '<link rel="stylesheet" href="workspace.css" />'],
  [/htmx\./, '<script src="htmx.min.js"></script>'],
  [/<acme-/, '<script type="module" src="acme.js"></script>'],
  [/ navigation\b/, '<script type="module" src="../../page/manual-router.js"></script>'],
  [/data-look="bare"[^>]* class=/, '<link rel="stylesheet" href="tailwind.css" />'],
];

/** A block runs if it shows tabs: HTML that has them, or a React app that mounts itself. */
export const isExample = (code, language) =>
  language === 'html'
    ? /<(tab-host|\w+-tabs)\b/.test(code)
    : language === 'tsx' && code.includes('createRoot(');

/** The utilities in the manual's Tailwind examples, with the sheet that imports them. */
export async function tailwindSheet() {
  const [, css, html] = readFileSync('docs/looks.md', 'utf8').match(
    /```css(\s+@import.*?)```\s+```html(.*?)```/s,
  );
  const { build } = await compile(css, {
    loadStylesheet(id) {
      const path =
        id === 'tailwindcss'
          ? 'node_modules/tailwindcss/index.css'
          : id.replace('tab-host', 'dist');
      return { path, base: '.', content: readFileSync(path, 'utf8') };
    },
  });
  const [, classes] = readFileSync('docs/recipes.md', 'utf8').match(/of shadcn.*?```html(.*?)```/s);
  return build((html + classes).split(/[\s"]+/));
}

export async function copyNeighbours(folder) {
  mkdirSync(folder, { recursive: true });
  cpSync('node_modules/leaflet/dist', join(folder, 'leaflet'), {
    recursive: true,
    filter: (path) => !/-src|\.map$/.test(path),
  });
  cpSync('node_modules/htmx.org/dist/htmx.min.js', join(folder, 'htmx.min.js'));
  writeFileSync(join(folder, 'orders'), 'Two orders.');
  writeFileSync(join(folder, 'episode.wav'), chimeWave());
  cpSync('dist/looks.css', join(folder, 'dist/looks.css'));
  const [, styles] = readFileSync('docs/workspace.md', 'utf8').match(/```css(.*?)```/s);
  writeFileSync(join(folder, 'workspace.css'), styles.replace('tab-host/', 'dist/'));
  writeFileSync(join(folder, 'tailwind.css'), await tailwindSheet());
  buildSync({
    stdin: {
      contents: "import './acme.js'; import './acme-inbox.js';",
      resolveDir: 'test/integration/project',
    },
    alias: { 'tab-host': './dist' },
    bundle: true,
    format: 'esm',
    outfile: join(folder, 'acme.js'),
  });
}

const runningPage = (code, body = code, script = '../../tab-host/tab-host.js') => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8" />
<title>Example · tab-host</title>
<style>
  html { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif }
  body { margin: 0; padding: 1.25rem }
  output { display: block; margin-top: 1rem }
</style>
<script type="module" src="${script}"></script>
${NEEDS.flatMap(([sign, tags]) => (sign.test(code) ? tags : [])).join('\n')}
</head>
<body>
${body}
</body>
</html>
`;

/** Writes the page that runs an example, at `path` with `.html` added. */
export function writeExample(path, code, language) {
  if (language === 'html') return writeFileSync(`${path}.html`, runningPage(code));
  buildSync({
    stdin: { contents: code, loader: language, resolveDir: '.' },
    bundle: true,
    minify: true,
    format: 'esm',
    jsx: 'automatic',
    outfile: `${path}.js`,
  });
  const page = runningPage(code, '<div id="app"></div>', `${basename(path)}.js`);
  writeFileSync(`${path}.html`, page);
}
