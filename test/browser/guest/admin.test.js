import {
  emulate,
  eventually,
  expect,
  finger,
  hostMarkup,
  isVisible,
  itWithDevtools,
  pointIn,
  press,
  rectOf,
  Tabs,
  type,
} from '../support/index.js';
import { BOOTSTRAP, expectInside, IDIOMORPH, isOnTop, LEAFLET, openWith } from './neighbours.js';

const rows = (count) =>
  Array.from({ length: count }, (_, row) => `<tr><td>Order ${row + 1}<td>Shipped`).join('');

const workspace = (orders) =>
  hostMarkup(
    'id="main" sticky swipe reorderable overflow="more" url-param="view"',
    `<tab-item value="orders" badge="${orders}">Orders</tab-item>
    <tab-item value="map">Deliveries</tab-item>
    <tab-item value="customer">Customer</tab-item>
    <tab-item value="audit" class="d-none">Audit</tab-item>
    <tab-item value="returns">Returns and refunds</tab-item>
    <tab-item value="invoices" badge="2">Invoices</tab-item>
    <button slot="bar-end" id="edit" class="btn btn-sm btn-primary" data-bs-toggle="modal" data-bs-target=".modal">Edit</button>
    <template slot="orders"><table class="table">${rows(orders)}</table></template>
    <div slot="map" id="deliveries"><div id="map" style="height:900px;isolation:isolate"></div></div>
    <form slot="customer" id="customer">
      <input class="form-control" name="when" aria-label="Delivery slot" required>
    </form>`,
  );

const PAGE = `
  <div class="d-flex gap-3">
    <nav class="flex-shrink-0 p-3 bg-body-tertiary" style="width:140px">
      <button id="save" form="customer" class="btn btn-secondary">Save</button>
    </nav>
    <main class="flex-grow-1 pe-4">${workspace(30)}</main>
  </div>
  <div class="modal" tabindex="-1"><div class="modal-dialog"><div class="modal-content">
    ${hostMarkup(
      'id="inner" overflow="more" max-tabs="2"',
      `<tab-item>Name</tab-item><tab-item>Address</tab-item><tab-item>Notes</tab-item>
      <input slot="Name" class="form-control" aria-label="Name">
      <template slot="Notes"><textarea class="form-control" aria-label="Notes"></textarea></template>`,
    )}
  </div></div></div>`;

describe('an admin page', () => {
  async function open() {
    const page = await openWith(BOOTSTRAP + LEAFLET + IDIOMORPH, PAGE);
    const { view, host, $ } = page;
    const map = view.L.map($('#map')).setView([0, 0], 3);
    host.addEventListener('tab-change', () => map.invalidateSize());
    const isOurs = (node) => !node.matches?.('#map, #customer');
    const refresh = (orders) =>
      view.Idiomorph.morph(host, workspace(orders), { callbacks: { beforeNodeMorphed: isOurs } });
    return { ...page, map, refresh };
  }

  it('keeps the form, the map and the order of tabs through a refresh', async () => {
    const { tabs, $, map, refresh } = await open();
    expect($('html').scrollWidth).to.equal($('html').clientWidth);
    expectInside($('#edit'), $('main'));
    await tabs.click('map');
    expect(map.getSize().x).to.be.closeTo(rectOf(tabs.host).width, 1);
    await tabs.drag('map', 'orders');

    await tabs.click($('#save'));
    await eventually(() => tabs.expectSelected('customer'));
    await type('Tuesday');
    refresh(31);
    await tabs.settle();
    await type(' night');
    expect($('[name=when]').value).to.equal('Tuesday night');
    expect(tabs.bar.slice(0, 2)).to.eql(['map', 'orders']);
    await tabs.click('orders');
    expect(tabs.panel('orders').querySelectorAll('tr')).to.have.length(31);
    expect(tabs.itemPart('orders', 'badge').textContent).to.equal('31');
  });

  it('keeps its bar stuck, above the map, through a refresh', async () => {
    const { view, tabs, refresh } = await open();
    await tabs.click('map');
    view.scrollTo({ top: 300, behavior: 'instant' });
    refresh(30);
    await tabs.settle();
    expect([view.scrollY, rectOf(tabs.part('bar')).top]).to.eql([300, 0]);
    expect(isOnTop(tabs.item('orders'))).to.be.true;
    tabs.expectIndicatorOn('map');
  });

  it('works by keys alone in its modal, and keeps the draft there', async () => {
    const { tabs, $ } = await open();
    const inner = new Tabs($('#inner'));
    await tabs.click($('#edit'));
    await eventually(() => expect(isVisible($('.modal')), 'the modal opens').to.be.true);
    await eventually(() => expect(inner.bar).to.eql(['Name']));
    await press('Tab', 'Tab', 'ArrowUp');
    await eventually(() => expect(inner.menu).to.eql(['Address', 'Notes']));
    await press('Enter', 'Tab', 'Tab', 'Tab');
    await type('Ring twice');
    await press('Escape');
    await eventually(() => expect(isVisible($('.modal'))).to.be.false);
    await tabs.click($('#edit'));
    await inner.settle();
    inner.expectIndicatorOn('Notes');
    expect($('textarea').value).to.equal('Ring twice');
  });

  itWithDevtools('swipes on the table, and pans the map instead on the map', async () => {
    await emulate.touch();
    const { tabs, $, map } = await open();
    const swipeOn = (element) =>
      finger.swipe(pointIn(element, 0.9, 0.15), pointIn(element, 0.1, 0.15));
    await swipeOn($('table'));
    await eventually(() => tabs.expectSelected('map'));
    await tabs.settle();
    await swipeOn($('#map'));
    await tabs.settle();
    tabs.expectSelected('map');
    expect(map.getCenter().lng).to.be.above(10);
  });
});
