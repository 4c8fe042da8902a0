import {
  expect,
  expectOneMessage,
  hostMarkup,
  items,
  itWithDevtools,
  moduleScript,
  mount,
  openPage,
  panels,
  templates,
} from '../support/index.js';

/** The last listener for `beforeprint` sees what the paper will. */
const WITNESS = `<script>
  savedPrint = print.bind(window);
  customElements.define('x-note', class extends HTMLElement { connectedCallback() { this.textContent = 'Built'; } });
  addEventListener('beforeprint', () => {
    const shown = [...document.querySelectorAll('p, x-note')].filter((each) => each.checkVisibility());
    window.printed = shown.map((each) => each.textContent);
  });
</script>`;
const text = (value) => `<p>${value}</p>`;

describe('a call of print()', () => {
  const inner = hostMarkup('print="all"', items('xy') + templates('xy', text));
  const content =
    panels('a', text) + templates('b', () => inner) + templates('c', () => '<x-note></x-note>');
  const open = () =>
    openPage(hostMarkup('print="all"', items('abc') + content), { head: WITNESS + moduleScript() });

  itWithDevtools('prints components and hosts that had yet to be built', async () => {
    const { view, tabs } = await open();
    tabs.takeAll();
    view.print();
    expect([...view.printed]).to.eql(['a', 'x', 'y', 'Built']);
    expect(tabs.takeAll()).to.eql(['attach:b', 'attach:c', 'detach:b', 'detach:c']);
    tabs.expectSelected('a');
  });

  itWithDevtools("says what it can't build if it is a copy from before the host", async () => {
    const { view } = await open();
    view.savedPrint();
    expectOneMessage('window.print()');
  });
});

describe('a host that is away when the printing ends', () => {
  it('shows only the selected panel on its return', async () => {
    const tabs = await mount('print="all"');
    const { parentNode } = tabs.host;
    dispatchEvent(new Event('beforeprint'));
    tabs.host.remove();
    dispatchEvent(new Event('afterprint'));
    parentNode.append(tabs.host);
    (await tabs.settle()).expectSelected('a');
  });
});
