import { expect, hostMarkup, items, openPage, panels, templates } from '../support/index.js';

/** Logs what a page can observe, in the order that it happens. */
const LOGGER = `<script>
  log = [];
  for (const name of ['attach', 'detach', 'hide', 'show', 'change']) {
    addEventListener('tab-' + name, ({ detail, target }) => {
      const saved = JSON.parse(localStorage.getItem('tab-host:k'))?.value;
      log.push([name, detail?.value ?? target.slot, saved, location.search].join(' ').trim());
    }, true);
  }
</script>`;

describe('the steps of an update', () => {
  const content = items('abcd') + panels('abcd', (value) => `<p id="in-${value}">Text</p>`);
  const STARTS = [
    ['the URL parameter', '?t=d#in-c', 'd', 'url'],
    ['the fragment', '#in-c', 'c', 'reveal'],
    ['the saved record', '', 'b', 'restore'],
  ];
  for (const [winner, suffix, value, source] of STARTS) {
    it(`start on ${winner} over all that is weaker, and build no other panel`, async () => {
      localStorage.setItem('tab-host:k', '{"version":1,"value":"b"}');
      const markup = hostMarkup('value="a" persist="k" url-param="t"', content);
      const { view, host } = await openPage(markup, { suffix });
      expect([...host.alive]).to.eql([value]);
      expect([...view.changes].map((each) => ({ ...each }))).to.eql([
        { value, previous: 'a', source },
      ]);
    });
  }

  it('write storage and the URL first, then tell of panels, then of the change', async () => {
    const attributes = 'max-panels="1" persist="k" url-param="t"';
    const { view, tabs } = await openPage(LOGGER + hostMarkup(attributes, content));
    view.log.length = 0;
    await tabs.click('b');
    expect([...view.log]).to.eql(
      ['detach a', 'attach b', 'hide a', 'show b', 'change b'].map((step) => `${step} b ?t=b`),
    );
  });

  it('tell a stamped panel that it hides before it is destroyed', async () => {
    const markup = hostMarkup('max-panels="1"', items('ab') + templates('ab'));
    const { view, tabs } = await openPage(LOGGER + markup);
    view.log.length = 0;
    await tabs.click('b');
    expect([...view.log]).to.eql(['hide a', 'detach a', 'attach b', 'show b', 'change b']);
  });
});
