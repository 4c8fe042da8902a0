const load = (url) =>
  url.endsWith('.css')
    ? `<link rel="stylesheet" href="${url}">`
    : `<script type="module" src="${url}"></script>`;

/** An entrant's page, with `markup` on its stage. */
export function pageHtml({ name, pageScript, wrap = (stage) => stage }, assets, markup) {
  // One font for all, because themes set their own and text is most of a table's layout.
  const stage = `<main id="stage" style="font: 16px/1.5 sans-serif">${markup}</main>`;
  return `<!doctype html>
    <html lang="en">
      <title>${name}</title>
      ${assets.map(load).join('')}
      ${pageScript ? `<script type="module">(${pageScript})()</script>` : ''}
      <body>${wrap(stage)}</body>
    </html>`;
}
