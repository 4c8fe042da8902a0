import {
  element,
  eventually,
  expect,
  expectOneMessage,
  hasMessages,
  hostMarkup,
  items,
  mount,
  openPage,
  panels,
  sleep,
  takeMessages,
  templates,
} from '../support/index.js';

/** Longer than the two seconds for which children must stand still before a warning. */
const QUIET_MS = 2600;

async function expectWarning(...parts) {
  await eventually(() => expect(hasMessages(), 'a warning').to.be.true);
  expectOneMessage(...parts);
}

describe('a mistake in the markup', () => {
  it('names the tab that value nearly matches', async () => {
    await mount('value="b"', items('aB') + panels('aB'));
    await expectWarning('value="b"', '"B"');
  });

  it('points from selected to value', async () => {
    await mount('', items('ab', { b: 'selected' }));
    await expectWarning('selected', 'value');
  });

  for (const panel of ['<section>Text</section>', '<template>Text</template>']) {
    it(`says that ${panel} has no slot`, async () => {
      await mount('', items('ab') + panel);
      await expectWarning('no slot');
    });
  }

  for (const [difference, slot, value] of [
    ['case', 'home', 'Home'],
    ['outer spaces', ' home ', 'home'],
    ['a no-break space', 'my\u00a0home', 'my home'],
    ['composition', 'cafe\u0301', 'caf\u00e9'],
  ]) {
    it(`names the tab that a slot misses by ${difference}`, async () => {
      await mount(
        '',
        `${items('a')}<tab-item value="${value}">Tab</tab-item><p slot="${slot}">Text</p>`,
      );
      await expectWarning('names no tab', `"${value}"`);
    });
  }

  it('is reported once, however often the children change', async () => {
    const tabs = await mount('', `${items('ab')}<section>Text</section>`);
    await expectWarning('no slot');
    tabs.host.append(element(items('c')));
    await sleep(QUIET_MS);
    expect(takeMessages()).to.eql([]);
  });
});

describe('what is no mistake', () => {
  it('passes in silence while a framework updates', async () => {
    const tabs = await mount('value="b"', `${items('aB')}<section>Text</section>${panels('A')}`);
    await sleep(300);
    tabs.item('B').value = 'b';
    tabs.host.querySelector('section').slot = 'b';
    tabs.panel('A').slot = 'a';
    await sleep(QUIET_MS);
    expect(takeMessages()).to.eql([]);
  });

  it('passes in silence while a page streams', async () => {
    const pauses = '<!--pause-->'.repeat(18);
    await openPage(hostMarkup('value="b"', items('aB') + panels('b') + pauses + items('b')), {
      head: '<script src="/dist/cdn/tab-host.global.js"></script>',
    });
    await sleep(QUIET_MS);
    expect(takeMessages()).to.eql([]);
  });

  it('includes scripts, styles, comments, stamps and a value whose tab is yet to come', async () => {
    await mount(
      '',
      `${items('a')}${templates('a')}<!-- note --><style></style><script type="application/json">{}</script>`,
    );
    await mount('value="later"', items('ab'));
    await sleep(QUIET_MS);
    expect(takeMessages()).to.eql([]);
  });
});
