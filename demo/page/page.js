import { showCode } from '../examples/shared/highlight.js';
import { copyOnClick } from './copy-button.js';
import './color-scheme.js';
import './monitor.js';
import './window-frames.js';

for (const viewer of document.querySelectorAll('tab-host.source')) {
  const codeOf = (file) => viewer.querySelector(`[slot="${file}"] code`);
  for (const code of viewer.querySelectorAll('code')) showCode(code, code.textContent);
  copyOnClick(viewer.querySelector('.copy'), () => codeOf(viewer.value));
}
