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

/** A menu or dialog can't leave its frame, so an example that opens one gets this much height. */
const ROOM_FOR_POPUPS = [
  [/customizable/, 320],
  [/overflow="more"|popover|<dialog/, 240],
];
/** An example that is taller than this scrolls in its frame. */
const TALLEST = 440;

function fitToContent(frame, source) {
  const { body } = frame.contentDocument;
  const [, least = 0] = ROOM_FOR_POPUPS.find(([sign]) => sign.test(source)) ?? [];
  new frame.contentWindow.ResizeObserver(() => {
    const height = Math.min(Math.max(body.offsetHeight + 1, least), TALLEST);
    requestAnimationFrame(() => (frame.style.height = `${height}px`));
  }).observe(body);
}

/** A frame has no address bar, so this line above it shows the URL that the example sets. */
function showAddress(frame) {
  const view = frame.contentWindow;
  const line = frame.previousElementSibling ?? document.createElement('div');
  line.className = 'address';
  frame.before(line);
  function update() {
    const path = view.location.pathname.replace(/.*\/running\/.*/, '/');
    line.textContent = `example.com${path}${view.location.search}`;
  }
  view.navigation?.addEventListener('currententrychange', update);
  view.addEventListener('tab-change', update, { capture: true });
  update();
}

for (const frame of document.querySelectorAll('figure iframe')) {
  const source = frame.parentElement.querySelector('pre').textContent;
  onFrameLoad(frame, () => {
    fitToContent(frame, source);
    if (/ (url-param|navigation)\b/.test(source)) showAddress(frame);
  });
}
