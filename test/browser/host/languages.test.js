import { expect, hostMarkup, items, moduleScript, openPage, Tabs } from '../support/index.js';

const locale = (tag) => `<script src="/dist/cdn/locales/${tag}.js"></script>`;
const HOST = hostMarkup('customizable', items('ab', { a: 'closable' }));
const words = (tabs) => [tabs.part('edit-button').title, tabs.itemPart('a', 'close').title];
const [ENGLISH, GERMAN, FRENCH] = [
  ['Edit tabs', 'Close'],
  ['Tabs bearbeiten', 'Schließen'],
  ['Modifier les onglets', 'Fermer'],
];

describe('a language', () => {
  const head = locale('de') + locale('fr') + moduleScript();

  it('follows the nearest lang as it changes', async () => {
    const { tabs, $ } = await openPage(`<main lang="fr"><div>${HOST}</div></main>`, { head });
    expect(words(tabs)).to.eql(FRENCH);
    for (const [lang, expected] of [
      ['DE-at', GERMAN],
      ['tlh', ENGLISH],
      ['de', GERMAN],
      ['', ENGLISH],
    ]) {
      $('div').lang = lang;
      await tabs.settle();
      expect(words(tabs), lang).to.eql(expected);
    }
  });

  it('applies when it comes after the elements, and only then is fetched', async () => {
    const { tabs, view } = await openPage(`<main lang="de">${HOST}</main>`);
    const fetched = view.performance.getEntriesByType('resource').map(({ name }) => name);
    expect([words(tabs), fetched.join().includes('locales')]).to.eql([ENGLISH, false]);
    await view.eval(`import('${location.origin}/dist/cdn/locales/de.js')`);
    await tabs.settle();
    expect(words(tabs)).to.eql(GERMAN);
    expect(tabs.item('a').getAttribute('aria-description')).to.equal('Zum Schließen Entf drücken');
  });

  it('is never Simplified Chinese for a page in Traditional Chinese', async () => {
    const { tabs, view, $ } = await openPage(`<main>${HOST}</main>`, {
      head: locale('zh') + moduleScript(),
    });
    async function expectIn(langs, expected) {
      for (const lang of langs.split(' ')) {
        $('main').lang = lang;
        expect(words(await tabs.settle()), lang).to.eql(expected);
      }
    }
    const traditional = 'zh-Hant zh-TW zh-HK zh-MO zh-Hant-CN zh_Hant_TW';
    await expectIn(traditional, ENGLISH);
    await view.eval(`import('${location.origin}/dist/cdn/locales/zh-Hant.js')`);
    await expectIn(traditional, ['編輯分頁', '關閉']);
    await expectIn('zh zh-CN zh-SG zh-Hans-HK', ['编辑标签页', '关闭']);
  });

  it('is found through shadow roots, and after a move', async () => {
    const { host, $ } = await openPage(`${HOST}<main lang="de"><div></div></main>`, { head });
    const root = $('div').attachShadow({ mode: 'closed' });
    root.innerHTML = '<p></p>';
    root.firstChild.append(host);
    const tabs = await new Tabs(host).settle();
    expect(words(tabs)).to.eql(GERMAN);
    root.firstChild.lang = 'fr';
    expect(words(await tabs.settle())).to.eql(FRENCH);
  });

  it("gives way to the host's own labels", async () => {
    const { tabs } = await openPage(`<main lang="de">${HOST}</main>`, { head });
    await tabs.set({ labels: { close: 'Zu' } });
    expect(words(tabs)).to.eql([GERMAN[0], 'Zu']);
  });
});
