import {
  eventually,
  expect,
  expectOneMessage,
  hostMarkup,
  items,
  moduleScript,
  openPage,
  sleep,
  takeMessages,
} from '../support/index.js';

/** Opens a page whose first request for a feature fails, and mends the network. */
async function afterFailure(attributes) {
  const gate = crypto.randomUUID();
  const page = await openPage(hostMarkup(attributes, items('abcd')), {
    head: moduleScript(`/flaky/${gate}`),
  });
  expectOneMessage('failed to load');
  await fetch(`/open/${gate}`);
  return page;
}

const requestsFor = (chunk, view) =>
  view.performance.getEntriesByType('resource').filter(({ name }) => name.includes(`.${chunk}.`));

describe('code that failed to load is asked for again', () => {
  const NEEDS = {
    'back online': ({ view }) => view.dispatchEvent(new view.Event('online')),
    'the user turns to the tabs': ({ tabs }) => tabs.click('a'),
    'the page asks anew': async ({ tabs }) => {
      for (const overflow of ['scroll', 'more']) await tabs.set({ overflow });
    },
  };
  for (const [need, arise] of Object.entries(NEEDS)) {
    it(`when ${need}`, async () => {
      const page = await afterFailure('overflow="more" max-tabs="3"');
      await arise(page);
      await eventually(() => expect(page.tabs.bar).to.eql(['a', 'b']));
    });
  }

  it('never by an update alone, even one that wants it', async () => {
    const shared = `<div>${items('ab', { a: 'section="S"', b: 'section="S"' })}</div>`;
    const { view, tabs } = await openPage(hostMarkup('', shared), {
      head: moduleScript('/broken/diagnostics'),
    });
    await tabs.visit('b', 'a', 'b');
    await sleep(1500);
    expect(requestsFor('diagnostics', view)).to.have.length(1);
    expectOneMessage('failed to load');
  });

  it('once for a burst of input on several hosts', async () => {
    const { view } = await openPage(hostMarkup('swipe', items('ab')).repeat(3), {
      head: moduleScript('/broken/swipe'),
    });
    const hosts = [...view.document.querySelectorAll('tab-host')];
    for (let press = 0; press < 20; press++) {
      for (const host of hosts) host.dispatchEvent(new view.KeyboardEvent('keydown'));
    }
    await Promise.all(hosts.map((host) => host.updateComplete));
    // A retry asks for the file's own address, and then for a new one.
    expect(requestsFor('swipe', view).length).to.be.within(2, 3);
    expect(takeMessages()).to.have.length(3);
  });

  it('by the very drag that needs it', async () => {
    const { tabs } = await afterFailure('reorderable');
    await tabs.drag('a', 'b');
    await eventually(() => expect(tabs.bar).to.eql([...'bacd']));
  });
});
