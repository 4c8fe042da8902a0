import {
  eventually,
  expect,
  expectOneMessage,
  focused,
  frames,
  hostMarkup,
  items,
  openPage,
  openPageWithHeldChunks,
  panels,
  press,
  rectOf,
  Tabs,
  templates,
} from '../support/index.js';

const group = (attributes = 'sync="k"', spec = 'abc', content = panels(spec)) =>
  hostMarkup(attributes, items(spec) + content);

const hostsIn = ({ view }) =>
  [...view.document.querySelectorAll('tab-host')].map((host) => new Tabs(host));

async function openGroups(markup, options) {
  const page = await openPage(markup, options);
  const all = hostsIn(page);
  for (const tabs of all) await tabs.settle();
  return {
    ...page,
    all,
    selected: () =>
      hostsIn(page)
        .map(({ host }) => host.value)
        .join(''),
  };
}

const save = (key, value) =>
  localStorage.setItem(
    `tab-host:${key}`,
    JSON.stringify({ version: 1, value, order: [], hidden: [] }),
  );

describe('sync', () => {
  it('moves hosts with the same key that have the tab enabled, and no others', async () => {
    const disabled = hostMarkup('sync="k"', items('ab', { b: 'disabled' }));
    const { all, selected } = await openGroups(
      group() + group() + group('sync="k"', 'ac') + disabled + group('sync="other"') + group(''),
    );
    await all[1].click('b');
    expect(selected()).to.equal('bbaaaa');
    all[0].expectSelected('b');
    expect(all[0].take('change')).to.eql([{ value: 'b', previous: 'a', source: 'sync' }]);
    expect(all[0].take('select')).to.be.empty;
  });

  it('takes no focus and adds no history entry', async () => {
    const { view, all, selected } = await openGroups(group() + group('sync="k" url-param="t"'));
    const { length } = view.history;
    await all[0].click('b');
    await press('ArrowRight');
    expect([selected(), view.history.length, view.location.search]).to.eql(['cc', length, '?t=c']);
    expect(focused(view.document) === all[0].item('c')).to.be.true;
  });

  it("follows neither the page's own value nor a refused choice, but a second click", async () => {
    const { all, selected } = await openGroups(group() + group());
    await all[0].set({ value: 'b' });
    all[0].veto('select');
    await all[0].click('c');
    expect(selected()).to.equal('ba');
    await all[0].click('b');
    expect(selected()).to.equal('bb');
  });

  for (const [name, kind] of Object.entries({ plain: panels, template: templates })) {
    for (const [where, around] of Object.entries({
      page: (markup) => markup,
      'a scroller': (markup) => `<div style="height:400px;overflow:auto">${markup}</div>`,
    })) {
      it(`keeps the used bar in place in ${where}, under ${name} panels that change height`, async () => {
        const tall = kind(
          'ab',
          (value) => `<div style="height:${value === 'a' ? 60 : 500}px"></div>`,
        );
        const gap = '<div style="height:900px"></div>';
        const { all } = await openGroups(
          around(gap + group('sync="k"', 'ab', tall).repeat(3) + gap),
        );
        const used = all[2];
        used.item('a').scrollIntoView({ block: 'center' });
        await frames();
        const { top } = rectOf(used.item('a'));
        for (const value of 'ba') {
          await used.click(value);
          all[0].expectSelected(value);
          expect(rectOf(used.item('a')).top).to.be.closeTo(top, 1);
        }
      });
    }
  }

  it('starts every host on the saved tab, even if only one saves', async () => {
    save('p', 'c');
    const { selected } = await openGroups(group() + group('sync="k" persist="p"') + group());
    expect(selected()).to.equal('ccc');
  });

  it('keeps the saved tab although one host lacks it', async () => {
    const markup = group('sync="k" persist="p"') + group('sync="k" persist="p"', 'ab');
    const first = await openGroups(markup);
    await first.all[1].click('b');
    await first.all[0].click('c');
    first.view.frameElement.remove();
    expect((await openGroups(markup)).all[0].host.value).to.equal('c');
  });

  it('leaves a host on the tab that the URL links to', async () => {
    save('p', 'c');
    const { selected } = await openGroups(
      group('sync="k" persist="p"') + group('sync="k" url-param="t"'),
      { suffix: '?t=b' },
    );
    expect(selected()).to.equal('cb');
  });

  it('starts every host on the tab that the URL names for one, and builds no other panel', async () => {
    for (const markup of [
      group('sync="k" url-param="t"') + group(),
      group() + group('sync="k" url-param="t"'),
    ]) {
      const { all, selected } = await openGroups(markup, { suffix: '?t=b' });
      expect(selected()).to.equal('bb');
      expect(all.flatMap(({ host }) => [...host.alive])).to.eql(['b', 'b']);
    }
  });

  it('starts a later host on the choice, and lets go of one whose key is removed', async () => {
    const { view, all, selected } = await openGroups(group() + group());
    await all[1].set({ sync: '' });
    await all[0].click('c');
    view.document.body.insertAdjacentHTML('beforeend', group());
    await eventually(() => expect(selected()).to.equal('cac'));
  });

  it('leaves a host around the used one alone', async () => {
    const { all, selected } = await openGroups(
      group(
        'sync="k"',
        'ab',
        panels('a', () => group()),
      ),
    );
    await all[1].click('b');
    expect(selected()).to.equal('ab');
  });

  it('passes on a choice made while its code loads', async () => {
    const page = await openPageWithHeldChunks(group() + group());
    const [first, second] = hostsIn(page);
    second.item('b').click();
    await page.deliver();
    await eventually(() => first.expectSelected('b'));
  });

  it('warns with navigation', async () => {
    await openPage(hostMarkup('sync="k" navigation', '<tab-item><a href="#a">A</a></tab-item>'));
    expectOneMessage('sync', 'navigation');
  });
});
