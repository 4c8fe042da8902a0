import { filmSunset } from './sunset.js';

/** A video that pauses while its tab is away, and goes on when it is back. */
class SunsetFilm extends HTMLElement {
  connectedCallback() {
    const [video, button] = this.children;
    if (video.srcObject) return;
    filmSunset(video);
    let isWanted = false;
    const apply = () => (isWanted ? video.play().catch(() => {}) : video.pause());
    button.addEventListener('click', () => {
      isWanted = !isWanted;
      button.textContent = isWanted ? 'Pause the film' : 'Play the film';
      apply();
      // The host keeps an edited panel alive, so the film keeps its place when Photos is evicted.
      this.dispatchEvent(new Event('input', { bubbles: true }));
    });

    const panel = this.closest('[slot]');
    panel.addEventListener('tab-hide', () => video.pause());
    panel.addEventListener('tab-show', apply);
  }
}

customElements.define('sunset-film', SunsetFilm);
