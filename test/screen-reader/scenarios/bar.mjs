import assert from 'node:assert/strict';

/** Each scenario's `control` is what the plain page does: its own steps, or the `same` ones. */
export const barScenarios = [
  {
    title: 'an icon-only tab is a tab',
    bar: {
      tabs: [
        { name: 'Apple', icon: 'only' },
        { name: 'Banana', icon: 'only' },
      ],
    },
    control: 'same',
    async steps(user) {
      await user.press('Tab', 'Apple page tab 1 of 2');
      await user.press('Right', 'Banana page tab 2 of 2');
      await user.whereAmI('Banana page tab 2 of 2');
    },
  },
  {
    title: 'in browse mode each tab is one stop, and Enter selects it',
    bar: { tabs: ['Apple', { name: 'Banana', badge: 3 }, { name: 'Cherry', icon: true }] },
    control: 'same',
    async steps(user) {
      const tabs = ['Apple page tab 1 of 3', 'Banana 3 page tab 2 of 3', 'Cherry page tab 3 of 3'];
      assert.equal(await user.press('Down', tabs[2]), tabs.join(' '));
      assert.equal(await user.press('Right', tabs[1]), tabs[1]);
      assert.equal(await user.press('Right', tabs[2]), tabs[2]);
      await user.press('Return');
      await user.waitFor(`document.querySelector('[aria-selected=true]').textContent == 'Cherry'`);
    },
  },
  {
    title: 'in browse mode an icon-only tab is one stop too',
    bar: { tabs: ['Apple', { name: 'Banana', icon: 'only' }, 'Cherry'] },
    control: 'same',
    async steps(user) {
      await user.press('Down', 'Apple page tab 1 of 3');
      await user.press('Right', /^Banana page tab 2 of 3$/);
      await user.press('Right', /^Cherry page tab 3 of 3$/);
    },
  },
  {
    title: 'a long bar is one list',
    bar: { tabs: Array.from({ length: 60 }, (_, index) => `Box${index + 1}`) },
    async steps(user) {
      await user.press('Tab', 'Box1 page tab 1 of 60');
      await user.press('End', 'Box60 page tab 60 of 60');
    },
  },
  {
    title: 'a closable tab says how to close it',
    bar: { tabs: ['Apple', { name: 'Banana', closable: true }] },
    control: 'same',
    async steps(user) {
      assert.doesNotMatch(await user.press('Tab', 'Apple page tab', 'Focus mode'), /Delete/);
      await user.press('Right', 'Banana page tab 2 of 2 Press Delete to close');
    },
  },
  {
    title: 'a section is named on entering it, from either side',
    bar: {
      tabs: [
        { name: 'Apple', section: 'Orchard' },
        { name: 'Banana', section: 'Tropics' },
      ],
    },
    control: 'same',
    async steps(user) {
      await user.press('Tab', 'Apple page tab 1 of 2 Orchard');
      await user.press('Right', 'Banana page tab 2 of 2 Tropics');
      await user.press('Left', 'Apple page tab 1 of 2 Orchard');
    },
  },
];
