import { existsSync, readFileSync } from 'node:fs';
import { looksStyle } from './looks.mjs';

/** Wraps an example's markup in a page that loads the elements and the example's other files. */
export function examplePage(name) {
  const folder = `demo/examples/${name}`;
  const title = `${name[0].toUpperCase()}${name.slice(1)} example`;
  const ifPresent = (file, tag) => (existsSync(`${folder}/${file}`) ? tag : '');
  const markup = readFileSync(`${folder}/markup.html`, 'utf8');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8" />
<meta name="viewport" content="width=device-width, initial-scale=1, viewport-fit=cover" />
<title>${title} · tab-host</title>
<link rel="icon" href="../../page/logo.svg" />
${markup.includes('data-look') ? looksStyle() : ''}
<link rel="stylesheet" href="../shared/base.css" />
${ifPresent('style.css', '<link rel="stylesheet" href="../shared/app.css" />')}
${ifPresent('style.css', '<link rel="stylesheet" href="style.css" />')}
<script type="module" src="../../tab-host/tab-host.js"></script>
${ifPresent('script.js', '<script type="module" src="script.js"></script>')}
</head>
<body>
<main aria-label="${title}">
<h1 class="visually-hidden">${title}</h1>
${markup}
</main>
</body>
</html>
`;
}
