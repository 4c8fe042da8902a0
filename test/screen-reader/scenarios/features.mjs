import assert from 'node:assert/strict';
import { hostPage } from '../support/pages.mjs';

const link = (name, rest) => ({ name, href: `#${name}`, ...rest });

const group = { tabs: ['Apple', 'Banana'], attributes: 'sync="fruit"' };

export const featureScenarios = [
  {
    title: 'link tabs are links in a landmark, with their badge and section',
    bar: {
      tabs: [link('Apple'), link('Banana', { icon: true, badge: 3, section: 'Tropics' })],
      attributes: 'navigation',
      extra: '<main>The outlet</main>',
    },
    control: 'same',
    async steps(user) {
      await user.waitFor(`document.querySelector('a[aria-description]')`);
      await user.press('m', /Fruit Apple (visited )?link/);
      await user.press('Tab', /Banana (visited )?link.* 3, Tropics/);
      await user.press('Return');
      await user.waitFor(`location.hash == '#Banana'`);
      await user.whereAmI('link Banana');
      await user.press('Tab', 'leaving navigation');
    },
  },
  {
    title: 'a link chosen from More is announced',
    bar: {
      tabs: ['Apple', 'Banana', 'Cherry', 'Date'].map((name) => link(name)),
      attributes: 'navigation overflow="more" max-tabs="3"',
    },
    async steps(user) {
      await user.press('Tab', 'Apple');
      await user.press('Tab', 'Banana');
      await user.press('Tab', 'More collapsed push button');
      await user.press('Return', 'Cherry 1 of 2');
      await user.press('Return', /Cherry (visited )?link/);
      await user.waitFor(`!document.activeElement.ariaActiveDescendantElement`);
      await user.whereAmI('link Cherry');
    },
  },
  {
    title: 'a minimized bar still has every tab, and its accessory',
    bar: {
      tabs: ['Apple', 'Banana'].map((name) => ({ name, icon: true })),
      attributes: 'placement="bottom" minimize style="height: 500px"',
      extra: `<button slot="bar-accessory">Pause</button><p slot="Apple" style="height: 9000px">`,
    },
    async steps(user) {
      const isSmall = `document.querySelector('tab-host:state(minimized)')`;
      await user.waitFor(`document.querySelector('tab-host').shadowRoot.querySelector('.capsule')`);
      await user.scrollDown();
      await user.waitFor(isSmall);
      await user.press('Down', 'Apple page tab 1 of 2 Banana page tab 2 of 2');
      await user.press('Right', 'Banana page tab 2 of 2');
      await user.waitFor(`!${isSmall}`);
      await user.press('Tab', 'Pause push button');
    },
  },
  {
    title: 'a held switch says that it is waiting',
    bar: { tabs: ['Apple', 'Banana'] },
    async steps(user) {
      await user.script(`
        document.querySelector('tab-host').addEventListener('tab-select', (event) => {
          event.waitUntil(new Promise((resolve) => (window.release = resolve)));
        })
      `);
      await user.press('Tab', 'Apple page tab');
      await user.press('Right', 'Banana page tab 2 of 2', 'Waiting');
      await user.script('release()');
      await user.waitFor(`document.querySelector('tab-host').value == 'Banana'`);
      assert.doesNotMatch(await user.press('Tab', 'Banana', 'Browse mode'), /Waiting/);
    },
  },
  {
    title: 'a synced group follows in silence',
    page: hostPage(group) + hostPage(group),
    async steps(user) {
      await user.press('Tab', 'Apple page tab', 'Focus mode');
      await user.press('Right', 'Banana page tab 2 of 2');
      await user.waitFor(`document.querySelectorAll('tab-host')[1].value == 'Banana'`);
      assert.equal(user.speech, 'Banana page tab 2 of 2');
      await user.press('Tab', 'Browse mode');
      await user.press('Tab', 'Banana page tab 2 of 2');
    },
  },
];
