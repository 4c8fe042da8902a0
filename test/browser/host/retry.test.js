import {
  eventually,
  expect,
  expectOneMessage,
  hostMarkup,
  items,
  moduleScript,
  openPage,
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

  it('by the very drag that needs it', async () => {
    const { tabs } = await afterFailure('reorderable');
    await tabs.drag('a', 'b');
    await eventually(() => expect(tabs.bar).to.eql([...'bacd']));
  });
});
