import { fixtureSync } from '@open-wc/testing';
import { Tabs } from './tabs.js';

export const moduleScript = (prefix = '') =>
  `<script type="module" src="${prefix}/dist/cdn/tab-host.js"></script>`;

export const CLASSIC_SCRIPT = '<script src="/dist/cdn/tab-host.global.js"></script>';

const WATCH = `<script>
  parent.watchConsole(window);
  changes = [];
  addEventListener('tab-change', (event) => changes.push(event.detail), true);
</script>`;

const encode = (text) =>
  btoa(String.fromCharCode(...new TextEncoder().encode(text)))
    .replaceAll('+', '-')
    .replaceAll('/', '_');

/** Loads a whole page in an iframe. `suffix` is its query and fragment. */
export async function openPage(body, { head = moduleScript(), suffix = '', settles = true } = {}) {
  const html = `<!doctype html><html><head>${WATCH}${head}</head><body>${body}</body></html>`;
  const frame = fixtureSync('<iframe width="700" height="450" style="border:0"></iframe>');
  const view = frame.contentWindow;
  frame.src = `/page/${encode(html)}${suffix}`;
  // A held chunk may delay the load event, so that can't be what is waited for.
  while (view.location.href === 'about:blank' || view.document.readyState === 'loading') {
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
  const host = view.document.querySelector('tab-host');
  if (head.includes('tab-host.')) await view.customElements.whenDefined('tab-host');
  const tabs = new Tabs(host);
  if (settles) await tabs.settle();
  return { view, tabs, host, $: (selector) => view.document.querySelector(selector) };
}

/** A page whose on-demand chunks don't arrive until `deliver` is called. */
export async function openPageWithHeldChunks(body) {
  const gate = crypto.randomUUID();
  const page = await openPage(body, { head: moduleScript(`/held/${gate}`), settles: false });
  await new Promise((resolve) => page.view.requestAnimationFrame(resolve));
  return {
    ...page,
    async deliver() {
      await fetch(`/open/${gate}`);
      await page.tabs.settle();
    },
  };
}
