import { fixtureSync } from '@open-wc/testing';
import { expect, hostMarkup, items, mouse, openPage, panels } from '../support/index.js';

const markup = hostMarkup('value="a"', items('ab') + panels('ab'));

/** The user picks b. Then a script adds the host's first listener, and sets `value` back. */
async function listenLate(host) {
  await host.updateComplete;
  await mouse.click(host.children[1]);
  const heard = [];
  host.addEventListener('tab-change', ({ detail }) => heard.push(detail.value));
  host.value = 'a';
  await host.updateComplete;
  return [host.value, heard];
}

describe('a first listener that comes with the value of the markup', () => {
  it("hears the missed change on a host from the page's own HTML, which keeps its tab", async () => {
    // The page model listens to the first host from the start.
    const { view } = await openPage(markup + markup);
    const host = view.document.querySelectorAll('tab-host')[1];
    expect(await listenLate(host)).to.eql(['b', ['b']]);
  });

  it('sets that value on a host that a script made', async () => {
    expect(await listenLate(fixtureSync(markup))).to.eql(['a', []]);
  });
});
