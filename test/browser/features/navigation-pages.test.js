import { openWith, TURBO } from '../guest/neighbours.js';
import { eventually, expect, hostMarkup, mouse, Tabs, values } from '../support/index.js';
import { expectCurrent, holdChoices, linkTab, scrollTo, swipe } from './routed.js';

describe('remember across pages', () => {
  /** The server sends this for every address in its folder. */
  const SITE = `<script>
      if (location.search === '?mail=gone' && parent.isMailGone) {
        if (window.Turbo) Turbo.visit('a', { action: 'replace' });
        else location.replace('a');
      }
    </script>${hostMarkup(
      'navigation remember swipe placement="bottom" overflow="more" max-tabs="4"',
      values('abcde')
        .map((value) => linkTab(value, value))
        .join('') + '<main style="height:3000px"><a href="e?mail=gone">Mail</a></main>',
    )}`;

  afterEach(() => delete window.isMailGone);

  async function openSite(head) {
    const { view, $ } = await openWith(head, SITE, { suffix: '/b?mail=42' });
    const tabs = () => new Tabs($('tab-host'));
    /** Acts, and waits for the page that follows. */
    async function expectAfter(act, address, top) {
      const before = $('main');
      await act();
      await eventually(() => {
        expect(view.location.href.split('/').pop()).to.equal(address);
        expect($('main') !== before && !$('html[aria-busy]'), 'a new page').to.be.true;
        expectCurrent($('tab-host'), address[0]);
        if (top !== undefined) expect(view.scrollY).to.equal(top);
      });
      await tabs().settle();
    }
    const choose = (value) => () => mouse.click(tabs().item(value));
    return { view, $, tabs, expectAfter, choose };
  }

  for (const [name, head] of [
    ['plain pages', ''],
    ['Turbo', TURBO],
  ]) {
    it(`${name}: a deep link, a reload, Back, Forward, a swipe and a reselect`, async () => {
      const { view, $, expectAfter, choose } = await openSite(head);
      await scrollTo(view, 900);
      await expectAfter(choose('a'), 'a', 0);
      await expectAfter(() => view.location.reload(), 'a');
      view.isSameWindow = true;
      await expectAfter(choose('b'), 'b?mail=42', 900);
      expect(!!view.isSameWindow).to.equal(!!head);
      await expectAfter(() => view.history.back(), 'a');
      await expectAfter(() => view.history.forward(), 'b?mail=42');
      await scrollTo(view, 700);
      await expectAfter(() => swipe($('main'), -500), 'c', 0);
      await expectAfter(() => swipe($('main'), 500), 'b?mail=42', 700);
      await expectAfter(choose('b'), 'b', 0);
    });

    it(`${name}: a held choice from More, and a redirect`, async () => {
      const { view, $, tabs, expectAfter, choose } = await openSite(head);
      const chooseFromMore = async () => {
        await tabs().openMore();
        await choose('e')();
      };
      await expectAfter(() => $('main a').click(), 'e?mail=gone');
      await scrollTo(view, 500);
      await expectAfter(choose('b'), 'b?mail=42', 0);
      const answers = holdChoices(tabs());
      await chooseFromMore();
      await eventually(
        () => expect($('tab-host').shadowRoot.querySelector('[data-waiting]')).to.exist,
      );
      await expectAfter(() => answers[0](true), 'e?mail=gone', 500);

      await expectAfter(choose('b'), 'b?mail=42');
      window.isMailGone = true;
      await expectAfter(chooseFromMore, 'a');
      await expectAfter(chooseFromMore, 'e');
    });
  }
});
