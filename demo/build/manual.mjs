import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { copyNeighbours, isExample, writeExample } from './manual-examples.mjs';

const markdown = new MarkdownIt({ html: true });
const { escapeHtml } = markdown.utils;

/** As GitHub names a heading, so that one link serves both. */
const slugOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

Object.assign(markdown.renderer.rules, {
  heading_open: (tokens, index) =>
    `<${tokens[index].tag} id="${slugOf(tokens[index + 1].content)}">`,
  table_open: () => '<div class="table" tabindex="0"><table>',
  table_close: () => '</table></div>',
  td_open(tokens, index, options, _page, renderer) {
    const before = tokens.slice(0, index);
    const since = (start, type) =>
      before
        .slice(before.findLastIndex((token) => token.type === start))
        .filter((token) => token.type === type);
    const column = since('tr_open', 'td_open').length;
    const heading = since('thead_open', 'inline')[column];
    tokens[index].attrSet('data-column', heading.content);
    return renderer.renderToken(tokens, index, options);
  },
  link_open(tokens, index, options, { path, base }, renderer) {
    const href = tokens[index].attrGet('href');
    if (!/^(\w+:|#)/.test(href))
      tokens[index].attrSet('href', base + href.replace(/\.md\b/, '.html'));
    if (href === path) tokens[index].attrSet('aria-current', 'page');
    return renderer.renderToken(tokens, index, options);
  },
  fence(tokens, index, _options, { addExample }) {
    const { info, content } = tokens[index];
    const source = `<pre tabindex="0"><code data-language="${info}">${escapeHtml(content)}</code></pre>`;
    if (!isExample(content, info)) return source;
    const frame = `<iframe src="${addExample(content, info)}" title="The example, running" loading="lazy"></iframe>`;
    return `<figure>${frame}${source}</figure>`;
  },
});

/** The side bar's Markdown: the contents page without its descriptions, and this page's sections. */
function contentsAt(path, text) {
  const sections = [...text.matchAll(/^## (.*)/gm)].map(
    ([, heading]) => `\n  - [${heading}](#${slugOf(heading)})`,
  );
  return readFileSync('docs/index.md', 'utf8')
    .replace(/^# .*/, '')
    .replace(/\): .*/g, ')')
    .replace(`(${path})`, (link) => link + sections.join(''));
}

function manualPage(path, addExample) {
  const text = readFileSync(join('docs', path), 'utf8');
  const base = '../'.repeat(path.split('/').length - 1);
  const contents = contentsAt(path, text);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8" />
<meta name="viewport" content="width=device-width, initial-scale=1" />
<title>${escapeHtml(text.match(/^# (.*)/m)[1])} · tab-host</title>
<link rel="icon" href="${base}../page/logo.svg" />
<link rel="stylesheet" href="${base}../examples/shared/base.css" />
<link rel="stylesheet" href="${base}../page/manual.css" />
<script type="module" src="${base}../page/manual.js"></script>
</head>
<body>
<header><a href="${base}../"><img src="${base}../page/logo.svg" alt="" width="28" height="28" /> tab-host</a>
<a href="${base}index.html">Contents</a></header>
<nav aria-label="Manual">${markdown.render(contents, { path, base }).replace(/ id="[^"]*"/g, '')}</nav>
<main>${markdown.render(text, { base: '', addExample })}</main>
</body>
</html>
`;
}

/** Writes the manual from the same Markdown that people read in the repository. */
export async function writeManual(folder) {
  cpSync('docs/images', join(folder, 'images'), { recursive: true });
  await copyNeighbours(join(folder, 'running'));
  const paths = readdirSync('docs', { recursive: true }).map((path) => path.replaceAll('\\', '/'));
  let count = 0;
  for (const path of paths.filter((each) => each.endsWith('.md'))) {
    function addExample(code, language) {
      writeExample(join(folder, 'running', `${++count}`), code, language);
      return `${path.includes('/') ? '../' : ''}running/${count}.html`;
    }
    const file = join(folder, path.replace(/md$/, 'html'));
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, manualPage(path, addExample));
  }
}
