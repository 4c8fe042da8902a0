import {
  eventually,
  expect,
  hostMarkup,
  items,
  openPage,
  panels,
  rectOf,
} from '../support/index.js';
import { BOOTSTRAP, isOnTop, LEAFLET, openWith } from './neighbours.js';

const FILL = '<style>html, body { height: 100%; margin: 0 }</style>';
const withPanel = (attributes, content, more = '') =>
  FILL + hostMarkup(attributes, items('ab') + panels('a', () => content) + panels('b') + more);
const raised = (level) =>
  `<div style="position:relative;z-index:${level};height:2000px;background:tan">Text</div>`;
const BARS = ['placement="bottom"', 'placement="bottom" scroller="page"'];

describe('a bar that content scrolls under', () => {
  for (const attributes of BARS) {
    for (const level of [5, 9]) {
      it(`takes clicks over z-index ${level}, ${attributes}`, async () => {
        const { tabs } = await openPage(withPanel(attributes, raised(level)));
        await tabs.click('b');
        tabs.expectSelected('b');
      });
    }

    it(`rises over a map with --tab-bar-z-index, ${attributes}`, async () => {
      const { view, tabs, $ } = await openWith(
        LEAFLET,
        withPanel(
          `${attributes} style="--tab-bar-z-index:1001"`,
          '<div id="map" style="height:900px"></div>',
        ),
      );
      const map = view.L.map($('#map')).setView([0, 0], 5);
      view.L.rectangle([
        [-80, -170],
        [80, 170],
      ]).addTo(map);
      await tabs.click('b');
      tabs.expectSelected('b');
    });

    it(`is covered by a Bootstrap modal inside a panel, ${attributes}`, async () => {
      const { view, tabs, $ } = await openWith(
        BOOTSTRAP,
        withPanel(
          attributes,
          '<div class="modal" tabindex="-1"><div class="modal-dialog"><div class="modal-content"><button>OK</button></div></div></div>',
        ),
      );
      new view.bootstrap.Modal($('.modal')).show();
      await eventually(() => expect(isOnTop($('.modal button')), 'above its backdrop').to.be.true);
      expect(isOnTop(tabs.item('b'))).to.be.false;
    });

    it(`is covered by the page's overlay at z-index 50, ${attributes}`, async () => {
      const { tabs } = await openPage(
        `<div style="position:fixed;inset:0;z-index:50"></div>${withPanel(attributes, 'Text')}`,
      );
      expect(isOnTop(tabs.item('b'))).to.be.false;
    });
  }
});

describe('what the page positions', () => {
  const fixed = (slot = '') =>
    `<button id="fixed" ${slot} style="position:fixed;right:20px;bottom:120px;height:30px;z-index:100">Go</button>`;
  const expectAtItsHeight = ({ $ }) =>
    expect(rectOf($('#fixed')).bottom).to.be.closeTo($('html').clientHeight - 120, 1);

  for (const attributes of [
    'transition="slide"',
    'transition="fade"',
    'transition="slide" placement="start"',
    'transition="slide" placement="bottom"',
  ]) {
    it(`keeps a fixed button's height while its panel comes in, ${attributes}`, async () => {
      const page = await openPage(withPanel(`value="b" ${attributes}`, `Text${fixed()}`));
      await page.tabs.visit('a');
      const animations = [page.host.shadowRoot, page.view.document].flatMap((root) =>
        root.getAnimations(),
      );
      expect(animations).not.to.be.empty;
      for (const animation of animations) {
        animation.pause();
        animation.currentTime = 40;
      }
      expectAtItsHeight(page);
      await page.tabs.settle();
      expectAtItsHeight(page);
    });
  }

  for (const placement of ['top', 'bottom', 'start', 'adaptive']) {
    for (const slot of ['a', 'bar-start', 'bar-end']) {
      it(`neither traps nor buries a fixed button in slot="${slot}", bar at ${placement}`, async () => {
        // As in any sticky box, what is in a sticky bar stacks at the bar's level.
        const level = slot === 'a' || placement === 'top' ? 50 : 9;
        const cover = `<div style="position:fixed;inset:0;z-index:${level}"></div>`;
        const page = await openPage(
          withPanel(`placement="${placement}"`, 'Text', `<div slot="${slot}">${fixed()}</div>`) +
            cover,
        );
        expectAtItsHeight(page);
        expect(isOnTop(page.$('#fixed')), 'above a lower layer of the page').to.be.true;
      });
    }

    it(`shows a Bootstrap dropdown from bar-end over the panel, bar at ${placement}`, async () => {
      const dropdown = `<div slot="bar-end" class="dropdown"><button data-bs-toggle="dropdown">Menu</button>
        <div class="dropdown-menu"><button class="dropdown-item">One</button><button class="dropdown-item">Two</button></div></div>`;
      const { tabs, $ } = await openWith(
        BOOTSTRAP,
        withPanel(`placement="${placement}"`, raised(5).replace('2000', '300'), dropdown),
      );
      await tabs.click($('[data-bs-toggle]'));
      await eventually(() =>
        expect([...$('.dropdown-menu').children].map(isOnTop)).to.eql([true, true]),
      );
    });
  }
});
