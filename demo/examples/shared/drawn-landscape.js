/** Upper sky, lower sky, sun, farthest ridge, nearest ridge. */
const PALETTES = {
  dawn: ['#f8907f', '#ffe3b8', '#fffaf0', '#e58f94', '#43275c'],
  noon: ['#4ba3ee', '#d9f3fb', '#fffef2', '#8fc8c2', '#0f4f46'],
  dusk: ['#43348f', '#ff9a80', '#ffe2ad', '#b05f9b', '#1f1746'],
  night: ['#0a1235', '#3c5aa6', '#f2f5ff', '#33498c', '#070c24'],
  desert: ['#f2ab55', '#fdeccb', '#fffdf5', '#eda763', '#86321c'],
  frost: ['#8db4dd', '#f6e9f0', '#ffffff', '#c3d2ec', '#34548a'],
};
const RIDGES = 4;

function ridgePath(seed, depth) {
  const points = Array.from({ length: 101 }, (_, step) => {
    const x = step * 2;
    const swell = Math.sin(x / (19 + depth * 5) + seed * 1.7 + depth * 2.4) * 9;
    const ripple = Math.sin(x / 8 + seed * 3.1 + depth) * (RIDGES - depth) * 0.8;
    return `${x},${(104 + depth * 16 + swell + ripple).toFixed(1)}`;
  });
  return `M0,200 ${points.join(' ')} 200,200z`;
}

/** `<drawn-landscape light="dusk" seed="3">`: a picture that needs no download. */
class DrawnLandscape extends HTMLElement {
  connectedCallback() {
    if (this.shadowRoot) return;
    const light = this.getAttribute('light');
    const seed = Number(this.getAttribute('seed'));
    const [upper, lower, sun, far, near] = PALETTES[light];
    const ridges = Array.from({ length: RIDGES }, (_, depth) => {
      const fill = `color-mix(in oklab, ${far}, ${near} ${(100 * depth) / (RIDGES - 1)}%)`;
      return `<path d="${ridgePath(seed, depth)}" style="fill: ${fill}" />`;
    });
    const sunAt = `cx="${40 + ((seed * 47) % 120)}" cy="80" fill="${sun}"`;
    this.attachShadow({ mode: 'open' }).innerHTML = `
      <svg role="img" aria-label="Hills in ${light} light" viewBox="0 0 200 200"
        preserveAspectRatio="xMidYMid slice" style="display: block; width: 100%; height: 100%">
        <linearGradient id="sky" x2="0" y2="0.6">
          <stop offset="0.2" stop-color="${upper}" /><stop offset="1" stop-color="${lower}" />
        </linearGradient>
        <rect width="200" height="200" fill="url(#sky)" />
        <circle ${sunAt} r="21" opacity="0.2" /><circle ${sunAt} r="12" />
        ${ridges.join('')}
      </svg>`;
  }
}

customElements.define('drawn-landscape', DrawnLandscape);
