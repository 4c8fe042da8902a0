import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { compile } from 'tailwindcss';

/** What an example takes for granted, by the text that shows it does. */
const NEEDS = [
  [
    /L\.map/,
    '<link rel="stylesheet" href="leaflet/leaflet.css" /><script src="leaflet/leaflet.js"></script>',
  ],
  [/htmx\./, '<script src="htmx.min.js"></script>'],
  [/<acme-/, '<script type="module" src="acme.js"></script>'],
  [/ navigation\b/, '<script type="module" src="../../page/manual-router.js"></script>'],
  [/class="h-8/, '<link rel="stylesheet" href="tailwind.css" />'],
];

/** A block that only loads a script shows nothing. */
export const isExample = (html) => /<(tab-host|\w+-tabs)\b/.test(html);

/** The utilities in the manual's one Tailwind example, with the sheet that it imports them by. */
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
  return build(html.split(/[\s"]+/));
}

export async function copyNeighbours(folder) {
  mkdirSync(folder, { recursive: true });
  cpSync('node_modules/leaflet/dist', join(folder, 'leaflet'), {
    recursive: true,
    filter: (path) => !/-src|\.map$/.test(path),
  });
  cpSync('node_modules/htmx.org/dist/htmx.min.js', join(folder, 'htmx.min.js'));
  writeFileSync(join(folder, 'orders'), 'Two orders.');
  cpSync('dist/looks.css', join(folder, 'dist/looks.css'));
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

export const runningPage = (html) => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8" />
<title>Example · tab-host</title>
<style>
  html { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif }
  body { margin: 0; padding: 1.25rem }
  output { display: block; margin-top: 1rem }
</style>
<script type="module" src="../../tab-host/tab-host.js"></script>
${NEEDS.flatMap(([sign, tags]) => (sign.test(html) ? tags : [])).join('\n')}
</head>
<body>
${html}
</body>
</html>
`;
