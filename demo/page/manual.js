import { showCode } from '../examples/shared/highlight.js';
import { onFrameLoad } from './frames.js';

const GRAMMAR_OF = {
  html: 'html',
  css: 'css',
  js: 'js',
  ts: 'js',
  tsx: 'js',
  vue: 'html',
  svelte: 'html',
  astro: 'html',
};

for (const code of document.querySelectorAll('pre code')) {
  const grammar = GRAMMAR_OF[code.dataset.language];
  if (!grammar) continue;
  code.dataset.language = grammar;
  showCode(code, code.textContent);
}

// An example that sets its own height gets the room for it.
for (const frame of document.querySelectorAll('iframe')) {
  onFrameLoad(frame, () => {
    const height = Math.min(frame.contentDocument.body.offsetHeight + 32, 480);
    if (height > frame.offsetHeight) frame.style.minHeight = `${height}px`;
  });
}
