import {
  CLASSIC_SCRIPT,
  emulate,
  eventually,
  expect,
  expectOneMessage,
  finger,
  hostMarkup,
  items,
  itWithDevtools,
  moduleScript,
  mouse,
  openPage,
  openPageWithHeldChunks,
  panels,
  pointIn,
  press,
  templates,
  frames,
} from '../support/index.js';

const MEASURING = `<script>
  widths = [];
  customElements.define('self-measuring', class extends HTMLElement {
    connectedCallback() { this.style.display = 'block'; widths.push(this.id + this.offsetWidth); }
  });
</script>`;
const measuring = (value) => `<self-measuring id="${value}"></self-measuring>`;

function loadLater(view, src) {
  const script = Object.assign(view.document.createElement('script'), { src });
  view.document.head.append(script);
  return new Promise((resolve) => (script.onload = resolve));
}

describe('load order', () => {
  const markup = hostMarkup(
    'value="Two" style="width:500px"',
    `<tab-item>One</tab-item><tab-item>T<!--pause-->wo</tab-item><!--pause-->
    <template slot="One">${measuring('one')}</template><template slot="Two"><b>x</b><!--pause-->${measuring('two')}</template>`,
  );
  const pages = {
    'blocking in the head': [markup, MEASURING + CLASSIC_SCRIPT],
    'after the markup': [markup + CLASSIC_SCRIPT, MEASURING],
    'as a module': [markup, MEASURING + moduleScript()],
    'twice over': [markup, MEASURING + CLASSIC_SCRIPT + CLASSIC_SCRIPT + moduleScript()],
  };
  for (const [name, [body, head]] of Object.entries(pages)) {
    it(`gives the same result with the script ${name}`, async () => {
      const { view, tabs } = await openPage(body, { head });
      tabs.expectSelected('Two');
      tabs.expectIndicatorOn('Two');
      expect([[...view.widths], [...view.changes]]).to.eql([['two500'], []]);
      await tabs.click('One');
      tabs.expectSelected('One');
    });
  }

  it('gives a plain panel its width while the page is still being parsed', async () => {
    const body = hostMarkup('style="width:500px"', items('ab') + panels('a', measuring));
    const { view } = await openPage(body, { head: MEASURING + CLASSIC_SCRIPT });
    expect([...view.widths]).to.eql(['a500']);
  });

  it('has the first panel in place for a script right after the host', async () => {
    const after = '<script>width = document.querySelector("section").offsetWidth</script>';
    const body = hostMarkup('style="width:500px"', items('ab') + panels('ab')) + after;
    const { view } = await openPage(body, { head: CLASSIC_SCRIPT });
    expect(view.width).to.equal(500);
  });

  it("doesn't build a stand-in for a saved tab that the parser hasn't reached", async () => {
    localStorage.setItem('tab-host:k', '{"version":1,"value":"b"}');
    const body = hostMarkup(
      'persist="k"',
      `${items('a') + templates('a')} <!--pause-->${items('b')}`,
    );
    const { host } = await openPage(body, { head: CLASSIC_SCRIPT });
    expect([...host.attached]).to.eql(['b']);
  });

  it('takes up properties that were set before a late upgrade', async () => {
    const body = hostMarkup('', `<tab-item>1</tab-item><tab-item>2</tab-item>${panels('xy')}`);
    const { view, tabs, host } = await openPage(body, { head: '', settles: false });
    Object.assign(tabs.items[0], { value: 'x', badge: 4 });
    Object.assign(tabs.items[1], { value: 'y', keepAlive: true });
    Object.assign(host, { value: 'y', order: ['y', 'x'], maxPanels: 2, labels: { more: 'Plus' } });
    await loadLater(view, '/dist/cdn/tab-host.global.js');
    await tabs.settle();
    tabs.expectSelected('y');
    expect([tabs.bar, host.maxPanels, host.labels.more, tabs.takeAll()]).to.eql([
      ['y', 'x'],
      2,
      'Plus',
      ['attach:y'],
    ]);
  });

  for (const [typed, alive] of [
    ['draft', ['a', 'b']],
    ['', ['b']],
  ]) {
    it(`keeps ${alive} alive when "${typed}" was typed before a late upgrade`, async () => {
      const form = '<form slot="a"><input><input type="range"><input type="checkbox"></form>';
      const body = hostMarkup('max-panels="1"', items('ab') + form + panels('b'));
      const { view, tabs, host, $ } = await openPage(body, { head: '', settles: false });
      $('input').value = typed;
      await loadLater(view, '/dist/cdn/tab-host.global.js');
      await tabs.settle();
      await tabs.visit('b');
      expect(host.alive).to.eql(alive);
    });
  }
});

describe('on-demand code', () => {
  const ACTION = '<button slot="bar-action">+</button><button slot="bar-menu">Note</button>';
  const openBroken = (word, attributes, extra = '') =>
    openPage(hostMarkup(attributes, items('abcd') + panels('abcd') + extra), {
      head: moduleScript(`/broken/${word}`),
    });

  it("isn't fetched by plain tabs", async () => {
    const { view, tabs } = await openPage(
      hostMarkup('persist="k" url-param="t"', items(12) + panels(12)),
    );
    await tabs.click('t2');
    const scripts = view.performance
      .getEntriesByType('resource')
      .filter(({ name }) => name.endsWith('.js'));
    expect(scripts).to.have.length(1);
  });

  it('works when the script has a query in its address', async () => {
    const { tabs } = await openPage(
      hostMarkup('reorderable overflow="more" max-tabs="3"', items('abcd')),
      {
        head: moduleScript().replace('.js', '.js?v=2'),
      },
    );
    await tabs.drag('a', 'b');
    expect(tabs.announcement).to.equal('Tab a moved to position 2 of 4');
    await tabs.openMore();
    expect(tabs.menu).to.eql(['c', 'd']);
  });

  it('loses no drag, whether it ends before or after the code arrives', async () => {
    for (const endsEarly of [true, false]) {
      const { tabs, host, deliver } = await openPageWithHeldChunks(
        hostMarkup('reorderable', items('abcd')),
      );
      await mouse.down(tabs.item('a'));
      await mouse.glide(pointIn(tabs.item('c'), 0.7));
      if (endsEarly) await mouse.up();
      await deliver();
      if (!endsEarly) await mouse.up();
      expect([[...host.order], host.value]).to.eql([[...'bcad'], 'a']);
    }
  });

  it('loses no key, and no click on Edit or the action button', async () => {
    const first = await openPageWithHeldChunks(
      hostMarkup('reorderable customizable', items('abcd')),
    );
    await mouse.click(first.tabs.item('a'));
    await press('Shift+ArrowRight', 'Shift+ArrowRight');
    await mouse.click(first.tabs.part('edit-button'));
    await first.deliver();
    expect([[...first.host.order], first.tabs.part('editor').open]).to.eql([[...'bcad'], true]);
    first.view.frameElement.remove();

    const { $, deliver } = await openPageWithHeldChunks(hostMarkup('', items('ab') + ACTION));
    await mouse.click($('button'));
    await deliver();
    expect($('button').ariaExpanded).to.equal('true');
  });

  itWithDevtools('loses no swipe and no long press', async () => {
    await emulate.touch();
    const content = items(20) + panels(20, () => '<p style="height:200px"></p>');
    const { tabs, host, deliver } = await openPageWithHeldChunks(
      hostMarkup('swipe reorderable', content),
    );
    await finger.swipe(pointIn(tabs.panel('t1'), 0.8), pointIn(tabs.panel('t1'), 0.2));
    await finger.hold(tabs.item('t5'));
    await finger.glide(pointIn(tabs.item('t4'), 0.3));
    await finger.up();
    await deliver();
    expect([host.value, host.order[3]]).to.eql(['t2', 't5']);
  });

  const failures = [
    ['reorder', 'reorderable'],
    ['overflow', 'overflow="more" max-tabs="2"'],
    ['swipe', 'swipe'],
    ['action-menu', '', ACTION],
  ];
  for (const [word, attributes, extra] of failures) {
    it(`leaves working tabs and one message when ${word} fails to load`, async () => {
      const { tabs } = await openBroken(word, attributes, extra);
      await tabs.click('d');
      tabs.expectSelected('d');
      expectOneMessage('failed to load');
    });
  }

  it('brings every tab back to the bar when the More menu fails to load', async () => {
    const { tabs } = await openBroken('more-menu', 'overflow="more" max-tabs="2"');
    await tabs.click(tabs.part('more-button'));
    await eventually(() => expect(tabs.bar).to.eql([...'abcd']));
    expectOneMessage('failed to load');
  });

  it('says once that the editor failed to load', async () => {
    const { tabs } = await openBroken('editor', 'customizable');
    await tabs.click(tabs.part('edit-button'));
    await tabs.click(tabs.part('edit-button'));
    await frames();
    expectOneMessage('"editor" failed to load');
  });
});
