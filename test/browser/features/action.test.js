import {
  centre,
  emulate,
  eventually,
  expect,
  expectAccessible,
  finger,
  focused,
  isVisible,
  items,
  itWithDevtools,
  mount,
  press,
  rectOf,
} from '../support/index.js';

const ACTION = '<button slot="bar-action" aria-label="Add">+</button>';
const MENU = '<button slot="bar-menu">Note</button><button slot="bar-menu">Photo</button>';

async function mountAction(attributes, children) {
  const tabs = await mount(
    `placement="bottom" style="width:480px;height:400px" ${attributes}`,
    children,
  );
  const [action, ...choices] = tabs.host.querySelectorAll('button');
  return { tabs, action, choices };
}

function expectClearOfTabs(tabs, action) {
  const { left, right } = rectOf(action);
  for (const item of tabs.bar.map(tabs.item).map(rectOf)) {
    expect(item.right <= left + 1 || item.left >= right - 1).to.be.true;
  }
}

describe('action button', () => {
  const fitting = [
    [4, ''],
    [3, ''],
    [4, 'dir="rtl"'],
    [4, 'customizable'],
    [9, 'overflow="more" max-tabs="4"'],
  ];
  for (const [count, attributes] of fitting) {
    it(`is raised in the middle of ${count} tabs ${attributes}`, async () => {
      const { tabs, action } = await mountAction(attributes, items(count) + ACTION);
      expect(centre(action).x).to.be.closeTo(centre(tabs.host).x, 2);
      expect(rectOf(action).top).to.be.below(rectOf(tabs.part('bar')).top);
      expectClearOfTabs(tabs, action);
      await tabs.click('t3');
      tabs.expectIndicatorOn('t3');
    });
  }

  it("is at the bar's end when tabs scroll or the bar isn't at the bottom", async () => {
    const { tabs, action } = await mountAction('', items(4) + ACTION);
    const expectAtEnd = () =>
      expect(rectOf(action).left).to.be.at.least(rectOf(tabs.part('tablist')).right);
    tabs.host.style.width = '300px';
    await tabs.settle();
    expectAtEnd();
    tabs.host.style.width = '480px';
    await tabs.settle();
    expect(centre(action).x).to.be.closeTo(centre(tabs.host).x, 2);
    await tabs.set({ placement: 'top' });
    expectAtEnd();
  });

  it("alone, is the page's own button and no tab", async () => {
    const { tabs, action } = await mountAction('', items(4) + ACTION);
    let clicks = 0;
    action.onclick = () => clicks++;
    tabs.takeAll();
    await tabs.click(action);
    expect([clicks, tabs.takeAll(), action.ariaHasPopup]).to.eql([1, [], null]);
    expect(tabs.part('tablist').contains(action.assignedSlot)).to.be.false;
  });

  it('turns and fans out its menu, one button after another', async () => {
    const { tabs, action, choices } = await mountAction('', items(4) + ACTION + MENU);
    expect(choices.some(isVisible)).to.be.false;
    action.click();
    const [far, near] = choices.map((choice) => choice.getAnimations()[0].effect.getTiming().delay);
    expect(far).to.be.above(near);
    await tabs.settle();
    expect([action.ariaExpanded, getComputedStyle(action).rotate]).to.eql(['true', '45deg']);
    expect(rectOf(choices[1]).bottom).to.be.below(rectOf(action).top);
    await expectAccessible(tabs.host);
  });

  it('closes on Escape, a choice or a click outside, and returns focus', async () => {
    const { tabs, action, choices } = await mountAction('', items(4) + ACTION + MENU);
    let chosen = 0;
    choices[1].onclick = () => chosen++;
    const ways = [
      () => press('Escape'),
      () => tabs.click(choices[1]),
      () => press('ArrowDown', 'Enter'),
      () => tabs.click([700, 500]),
      () => tabs.click(action),
    ];
    for (const close of ways) {
      await tabs.click(action);
      expect(focused() === choices[0]).to.be.true;
      await close();
      await eventually(() =>
        expect([action.ariaExpanded, focused() === action]).to.eql(['false', true]),
      );
      expect(choices.some(isVisible)).to.be.false;
    }
    expect(chosen).to.equal(2);
  });

  it('keeps a click on the dimmed page from what lies under it', async () => {
    const { tabs, action } = await mountAction('', items(4) + ACTION + MENU);
    await tabs.click(action);
    await tabs.click('t4');
    expect([tabs.host.value, action.ariaExpanded, focused() === action]).to.eql([
      't1',
      'false',
      true,
    ]);
    await tabs.click('t4');
    tabs.expectSelected('t4');
  });

  itWithDevtools('does so for a tap too', async () => {
    await emulate.touch();
    const { tabs, action } = await mountAction('', items(4) + ACTION + MENU);
    await tabs.click(action);
    await finger.down(tabs.item('t4'));
    await finger.up();
    await tabs.settle();
    expect([tabs.host.value, action.ariaExpanded, focused() === action]).to.eql([
      't1',
      'false',
      true,
    ]);
  });

  it('stands out of a bar that has no panels', async () => {
    const tabs = await mount('placement="bottom" style="margin-top:50px"', items(4) + ACTION);
    const action = tabs.host.querySelector('button');
    const hit = document.elementFromPoint(centre(action).x, rectOf(tabs.host).top - 6);
    expect(hit === action).to.be.true;
  });
});
