import {
  devtools,
  eventually,
  expect,
  hostMarkup,
  items,
  itWithDevtools,
  mountMarkup,
  openPage,
  openPageWithHeldChunks,
  panels,
  templates,
} from '../support/index.js';

const group = (attributes = '', content = panels('abc')) =>
  hostMarkup(`sync="k" ${attributes}`, items('abc') + content);
const selected = ({ document }) =>
  [...document.querySelectorAll('tab-host')].map((host) => host.value).join('');

describe('hosts in step', () => {
  it('follow a link to a parameter or a fragment, and Back', async () => {
    const { view, tabs } = await openPage(
      group(
        'url-param="t"',
        panels('abc', (value) => `<p id="in-${value}">Text</p>`),
      ) + group(),
    );
    await tabs.click('b');
    await eventually(() => expect(selected(view)).to.equal('bb'));
    view.history.back();
    await eventually(() => expect(selected(view)).to.equal('aa'));
    await tabs.settle();
    view.location.hash = 'in-c';
    await eventually(() => expect(selected(view)).to.equal('cc'));
    view.history.pushState(null, '', '?t=b');
    await eventually(() => expect(selected(view)).to.equal('bb'));
    await tabs.set({ value: 'a' });
    expect(selected(view)).to.equal('ab');
  });

  it('all start on the saved tab without waiting for code', async () => {
    localStorage.setItem('tab-host:p', '{"version":1,"value":"c"}');
    const { view, deliver } = await openPageWithHeldChunks(
      group() + group('persist="p"') + group(),
    );
    expect(selected(view)).to.equal('ccc');
    await deliver();
  });

  for (const [kind, content] of Object.entries({ panels, templates })) {
    itWithDevtools(`lay the page out a few times for 60 followers with ${kind}`, async () => {
      const tabs = await mountMarkup(group('', content('abc')).repeat(61));
      await devtools('Performance.enable');
      const layouts = async () =>
        (await devtools('Performance.getMetrics')).metrics.find(
          ({ name }) => name === 'LayoutCount',
        ).value;
      const before = await layouts();
      await tabs.click('b');
      expect(selected(window)).to.equal('b'.repeat(61));
      expect((await layouts()) - before).to.be.below(12);
    });
  }
});
