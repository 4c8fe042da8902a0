import { onFrameLoad } from './frames.js';

for (const frame of document.querySelectorAll('.window')) {
  const slider = frame.parentElement.querySelector('.width input');
  slider.addEventListener('input', () => frame.style.setProperty('--width', `${slider.value}%`));

  onFrameLoad(frame.querySelector('iframe'), (page) => {
    const showAddress = () => {
      frame.querySelector('.address').textContent = page.URL.split('/examples/').at(-1);
    };
    page.querySelector('tab-host').addEventListener('tab-change', showAddress);
    page.defaultView.addEventListener('hashchange', showAddress);
    showAddress();
  });
}
