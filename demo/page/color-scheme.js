import { onFrameLoad } from './frames.js';

const button = document.querySelector('#scheme');
const frames = [...document.querySelectorAll('iframe')];
const systemDark = matchMedia('(prefers-color-scheme: dark)');
/** Empty until the visitor chooses, so that the system's scheme applies. */
let chosen = '';

const isDark = () => (chosen ? chosen === 'dark' : systemDark.matches);

function apply() {
  button.ariaPressed = isDark();
  for (const page of [document, ...frames.map((frame) => frame.contentDocument)]) {
    page.documentElement?.style.setProperty('color-scheme', chosen);
  }
}

button.addEventListener('click', () => {
  chosen = isDark() ? 'light' : 'dark';
  apply();
});
systemDark.addEventListener('change', apply);
for (const frame of frames) onFrameLoad(frame, apply);
apply();
