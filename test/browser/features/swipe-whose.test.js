import { block } from '../support/bars.js';
import {
  devtools,
  emulate,
  expect,
  finger,
  hostMarkup,
  items,
  itWithDevtools,
  mountMarkup,
  panels,
  pointIn,
  ScriptedFinger,
} from '../support/index.js';
import { linkTab, openApp } from './routed.js';

const open = (content = block(200), around = (host) => host) =>
  mountMarkup(
    around(
      hostMarkup(
        'swipe value="b" style="width:700px"',
        items('abc') + panels('abc', (value) => (value === 'b' ? content : block(200))),
      ),
    ),
  );

async function swipe(tabs, target, distance = -500) {
  (await new ScriptedFinger(target).move(distance)).up();
  await tabs.settle();
  return tabs.host.value;
}

describe("a touch that isn't a swipe's", () => {
  const CLAIMS = {
    'cancels touchstart': ['touchstart', (event) => event.preventDefault()],
    'stops touchmove': ['touchmove', (event) => event.stopPropagation()],
  };
  for (const [claim, listening] of Object.entries(CLAIMS)) {
    it(`stays with content that ${claim}`, async () => {
      const tabs = await open('<div><canvas></canvas></div>');
      const canvas = tabs.host.querySelector('canvas');
      canvas.parentNode.addEventListener(...listening);
      expect(await swipe(tabs, canvas)).to.equal('b');
      expect(await swipe(tabs, tabs.panel('b'))).to.equal('c');
    });
  }

  it('is one on a dialog made of <div>s, or on the backdrop of a modal one', async () => {
    const tabs = await open(
      '<div role="dialog" aria-label="Note"><p>Text</p></div><p>Backdrop</p>',
    );
    const [inside, backdrop] = tabs.host.querySelectorAll('p');
    expect(await swipe(tabs, inside)).to.equal('b');
    inside.parentNode.ariaModal = 'true';
    expect(await swipe(tabs, backdrop)).to.equal('b');
    inside.parentNode.hidden = true;
    expect(await swipe(tabs, backdrop)).to.equal('c');
  });

  it("is one on the backdrop in a component's shadow root", async () => {
    const tabs = await open('<div></div>');
    const root = tabs.panel('b').querySelector('div').attachShadow({ mode: 'open' });
    root.innerHTML = '<p>Backdrop</p><div aria-modal="true">Text</div>';
    expect(await swipe(tabs, root.firstChild)).to.equal('b');
  });

  for (const closed of ['inert', 'style="opacity:0"', 'style="position:fixed;right:100%"']) {
    it(`is none beside a modal that is closed by ${closed}`, async () => {
      const tabs = await open(`<p>Text</p><div aria-modal="true" ${closed}>Drawer</div>`);
      expect(await swipe(tabs, tabs.panel('b').querySelector('p'))).to.equal('c');
    });
  }

  for (const [dir, onward] of [
    ['ltr', -700],
    ['rtl', 700],
  ]) {
    it(`is one that a box around the host can scroll for, ${dir}`, async () => {
      const box = (host) =>
        `<div dir="${dir}" style="width:400px;overflow:auto"><div style="width:700px">${host}</div></div>`;
      const tabs = await open(undefined, box);
      expect(await swipe(tabs, tabs.panel('b'), onward)).to.equal('b');
      expect(await swipe(tabs, tabs.panel('b'), -onward)).to.equal('a');
    });
  }

  itWithDevtools('scrolls a page that a table has widened', async () => {
    await emulate.touch();
    const tabs = await open('<table style="width:1200px;height:200px"><td>Wide</table>');
    await finger.swipe(pointIn(tabs.panel('b'), 0.8), pointIn(tabs.panel('b'), 0.1));
    expect([tabs.host.value, scrollX > 0]).to.eql(['b', true]);
  });

  itWithDevtools('pans a page that is zoomed', async () => {
    await emulate.touch();
    const tabs = await open();
    await devtools('Emulation.setPageScaleFactor', { pageScaleFactor: 2 });
    await finger.swipe([380, 150], [20, 150]);
    const { offsetLeft } = visualViewport;
    await devtools('Emulation.setPageScaleFactor', { pageScaleFactor: 1 });
    expect([tabs.host.value, offsetLeft > 0]).to.eql(['b', true]);
  });
});

describe("a touch that is a swipe's", () => {
  it('is so although text is selected in a hidden panel', async () => {
    const tabs = await open();
    getSelection().selectAllChildren(tabs.panel('b'));
    expect(await swipe(tabs, tabs.panel('b'))).to.equal('b');
    await tabs.set({ value: 'a' });
    expect(await swipe(tabs, tabs.panel('a'))).to.equal('b');
    getSelection().empty();
  });

  it('passes over links that leave the app', async () => {
    const links =
      linkTab('a', '/a') +
      linkTab('b', '/b.zip', { link: 'download' }) +
      linkTab('c', '/c', { link: 'target="_blank"' }) +
      linkTab('d', '/d');
    const app = await openApp('swipe', links);
    await swipe(app.tabs, app.$('main'));
    expect([app.routed, app.leftToBrowser]).to.eql([['/d'], []]);
  });
});
