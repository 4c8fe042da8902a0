import {
  eventually,
  expect,
  expectOneMessage,
  hostMarkup,
  items,
  mount,
  mouse,
  openPage,
  panels,
  press,
  ScriptedFinger,
} from '../support/index.js';

/** Holds every switch, and returns the questions as they are asked. */
function holdSwitches({ host }) {
  const questions = [];
  host.addEventListener('tab-select', (event) =>
    event.waitUntil(new Promise((answer, fail) => questions.push({ answer, fail }))),
  );
  return questions;
}

const waiting = (tabs) =>
  tabs.items.filter((item) => item.hasAttribute('data-waiting')).map((item) => item.value);

describe('waitUntil', () => {
  it("goes ahead as the user's own choice, with a history entry", async () => {
    const { view, tabs } = await openPage(hostMarkup('url-param="t"', items('ab') + panels('ab')));
    const questions = holdSwitches(tabs);
    await tabs.click('b');
    tabs.expectSelected('a');
    expect([waiting(tabs), view.location.search]).to.eql([['b'], '']);
    questions[0].answer();
    await tabs.settle();
    tabs.expectSelected('b');
    expect(tabs.take('change')).to.eql([{ value: 'b', previous: 'a', source: 'pointer' }]);
    expect([waiting(tabs), view.location.search]).to.eql([[], '?t=b']);
    view.history.back();
    await eventually(() => tabs.expectSelected('a'));
    expect(questions).to.have.length(1);
  });

  const ENDINGS = {
    false: ({ answer }) => answer(false),
    'a rejection': ({ fail }) => fail(new Error('No')),
    'the tab going': ({ answer }, tabs) => [tabs.item('b').remove(), answer()],
    'the tab being disabled': ({ answer }, tabs) => [(tabs.item('b').disabled = true), answer()],
    'a click on the selected tab': async ({ answer }, tabs) => [await tabs.click('a'), answer()],
  };
  for (const [name, end] of Object.entries(ENDINGS)) {
    it(`is refused by ${name}`, async () => {
      const tabs = await mount();
      const questions = holdSwitches(tabs);
      await tabs.click('b');
      await end(questions[0], tabs);
      await tabs.settle();
      tabs.expectSelected('a');
      expect([tabs.take('change'), waiting(tabs)]).to.eql([[], []]);
    });
  }

  it('needs every promise', async () => {
    const tabs = await mount();
    const [first, second] = [holdSwitches(tabs), holdSwitches(tabs)];
    await tabs.click('b');
    first[0].answer(true);
    await tabs.settle();
    tabs.expectSelected('a');
    second[0].answer(0);
    await eventually(() => tabs.expectSelected('b'));
  });

  it('asks once for two clicks, and counts only the newest attempt', async () => {
    const tabs = await mount();
    const questions = holdSwitches(tabs);
    for (const value of 'bbc') await tabs.click(value);
    expect([questions.length, waiting(tabs)]).to.eql([2, ['c']]);
    questions[0].answer();
    await tabs.settle();
    tabs.expectSelected('a');
    questions[1].answer();
    await eventually(() => tabs.expectSelected('c'));
  });

  it('is dropped when the page sets value', async () => {
    const tabs = await mount();
    const questions = holdSwitches(tabs);
    await tabs.click('b');
    tabs.host.value = 'c';
    questions[0].answer();
    await tabs.settle();
    tabs.expectSelected('c');
  });

  it('holds a key and a swipe too, and keeps their sources', async () => {
    const tabs = await mount('swipe style="width:400px"');
    const questions = holdSwitches(tabs);
    await mouse.click(tabs.item('a'));
    await press('ArrowRight');
    questions[0].answer();
    await tabs.settle();
    (await new ScriptedFinger(tabs.panel('b')).move(-300)).up();
    await tabs.settle();
    await eventually(() => tabs.expectSelected('b'));
    questions[1].answer();
    await eventually(() => tabs.expectSelected('c'));
    expect(tabs.take('change').map(({ source }) => source)).to.eql(['keyboard', 'swipe']);
  });

  for (const [cause, hold] of Object.entries({
    'not a function': (event) => event.waitUntil(() => false),
    'too late': (event) => setTimeout(() => event.waitUntil(Promise.resolve(false))),
  })) {
    it(`warns "${cause}", and switches`, async () => {
      const tabs = await mount();
      tabs.host.addEventListener('tab-select', hold);
      await tabs.click('b');
      expectOneMessage('waitUntil', cause);
      tabs.expectSelected('b');
    });
  }
});
