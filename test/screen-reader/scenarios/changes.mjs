import assert from 'node:assert/strict';

const closable = (name) => ({ name, closable: true });

async function closeUntilOneIsLeft(user) {
  await user.press('Tab', 'Apple page tab');
  await user.press('Delete');
  await user.waitFor(`document.activeElement.textContent == 'Banana'`);
  // Orca is silent when the first tab is the one that takes over.
  await user.whereAmI('Banana page tab 1 of 1');
}

async function moveAndReadOn(user) {
  await user.press('Tab', 'Apple page tab');
  await user.press('shift+Right', 'Apple moved to position 2 of 2');
  await user.press('Tab', 'Browse mode');
  // Back from the panel, past the place of the announcement.
  return user.press('Up', /Apple page tab|moved/);
}

export const changeScenarios = [
  {
    title: 'a tab chosen from More is announced, twice over',
    bar: {
      tabs: ['Apple', 'Banana', 'Cherry', 'Date', 'Elder'],
      attributes: 'overflow="more" max-tabs="3"',
      inBar: 2,
    },
    control: 'same',
    async steps(user) {
      await user.press('Tab', 'Apple page tab 1 of 2');
      for (const name of ['Elder', 'Date']) {
        await user.press('Tab', 'More collapsed push button');
        assert.doesNotMatch(await user.press('Return', '1 of 3'), /page tab/);
        await user.press('End', `${name} 3 of 3`);
        await user.press('Return', `${name} page tab 2 of 2`);
        await user.waitFor(`!document.activeElement.ariaActiveDescendantElement`);
        await user.whereAmI(`${name} page tab 2 of 2`);
      }
    },
  },
  {
    title: 'closing the last tab is heard',
    bar: { tabs: [closable('Apple'), closable('Banana')] },
    async steps(user) {
      await closeUntilOneIsLeft(user);
      await user.press('Delete', 'No tabs');
    },
    async control(user) {
      await closeUntilOneIsLeft(user);
      await user.press('Delete');
      await user.waitFor('document.activeElement == document.body');
    },
  },
  {
    title: 'a blocked move is announced',
    bar: { tabs: ['Apple', 'Banana'], attributes: 'reorderable' },
    async steps(user) {
      await user.press('Tab', 'Apple page tab');
      await user.press('shift+Left', "Apple can't move further");
      await user.press('shift+Left', "Apple can't move further");
    },
    async control(user) {
      await user.press('Tab', 'Apple page tab');
      await user.press('shift+Left', "Apple can't move further");
    },
  },
  {
    title: 'the Edit dialog announces a move, a blocked one and Reset',
    bar: { tabs: ['Apple', 'Banana'], attributes: 'customizable' },
    async steps(user) {
      await user.press('Tab', 'Apple page tab');
      await user.press('Tab', 'Edit tabs push button');
      await user.press('Return', 'Apple check box checked');
      await user.press('Tab', 'Move Apple up');
      await user.press('Tab', 'Move Apple down');
      await user.press('Return', 'Apple moved to position 2 of 2');
      await user.press('Return', "Apple can't move further");
      await user.press('Tab', 'Reset push button');
      await user.press('Return', 'Tabs were reset');
    },
    async control(user) {
      await user.press('Tab', 'Apple page tab');
      await user.press('Tab', 'Reset push button');
      await user.press('Return', 'Tabs were reset');
    },
  },
  {
    title: 'reading on after a move finds no old announcement',
    bar: { tabs: ['Apple', 'Banana'], attributes: 'reorderable' },
    steps: async (user) => assert.doesNotMatch(await moveAndReadOn(user), /moved/),
    // A plain live region keeps its words, which shows that these keys would find ours.
    control: async (user) => assert.match(await moveAndReadOn(user), /moved/),
  },
];
