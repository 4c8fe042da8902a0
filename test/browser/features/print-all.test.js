import {
  devtools,
  expect,
  expectOneMessage,
  hostMarkup,
  items,
  itWithDevtools,
  mount,
  panels,
  rectOf,
  templates,
} from '../support/index.js';

const SHEET = () => '<div style="height:700px;break-inside:avoid">Text</div>';

async function printedSheets() {
  const { data } = await devtools('Page.printToPDF', {});
  return atob(data).match(/\/Type\s*\/Page\b/g).length;
}

describe('print="all"', () => {
  afterEach(() => dispatchEvent(new Event('afterprint')));

  for (const attributes of ['', 'placement="bottom" style="height:300px"', 'placement="start"']) {
    itWithDevtools(`prints every enabled tab's panel ${attributes}`, async () => {
      const tabs = await mount(
        `print="all" max-panels="1" ${attributes}`,
        items('abcde', { d: 'disabled', e: 'hidden' }) +
          panels('ade', SHEET) +
          templates('bc', SHEET),
      );
      expect(await printedSheets()).to.equal(3);
      await tabs.set({ print: 'selected' });
      expect(await printedSheets()).to.equal(1);
      expect(tabs.host.attached).to.eql(['a']);
    });
  }

  itWithDevtools('prints a host in a template that is built for the occasion', async () => {
    const inner = hostMarkup('print="all"', items('xy') + templates('xy', SHEET));
    await mount('print="all"', items('ab') + panels('a', SHEET) + templates('b', () => inner));
    expect(await printedSheets()).to.equal(3);
  });

  itWithDevtools("puts each panel under its label, in the bar's order", async () => {
    const tabs = await mount('print="all"', items('abc') + templates('abc'));
    await tabs.set({ value: 'c', order: [...'bca'] });
    await devtools('Emulation.setEmulatedMedia', { media: 'print' });
    dispatchEvent(new Event('beforeprint'));
    const drawn = [
      ...tabs.host.shadowRoot.querySelectorAll('[role=heading]'),
      ...[...'abc'].map(tabs.panel),
    ]
      .sort((a, b) => rectOf(a).top - rectOf(b).top)
      .map((each) => each.textContent);
    await devtools('Emulation.setEmulatedMedia', { media: '' });
    expect(drawn).to.eql([...'bca'].flatMap((value) => [`Tab ${value}`, `Panel ${value}`]));
  });

  it('attaches for as long as the printing lasts, and evicts nothing', async () => {
    const tabs = await mount('print="all" max-panels="2"', items('abc') + templates('abc'));
    await tabs.set({ value: 'b' });
    tabs.takeAll();
    dispatchEvent(new Event('beforeprint'));
    expect(tabs.showing).to.eql([...'abc']);
    dispatchEvent(new Event('afterprint'));
    tabs.expectSelected('b');
    expect(tabs.takeAll()).to.eql(['attach:c', 'detach:c']);
  });

  it('warns of another word', async () => {
    const tabs = await mount('print="every"');
    expectOneMessage('print="every"', 'selected, all');
    expect(tabs.host.print).to.equal('selected');
  });
});
