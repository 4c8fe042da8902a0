import {
  element,
  eventually,
  expect,
  expectOneMessage,
  focused,
  ICON,
  isVisible,
  items,
  itWith,
  itWithMiddleButton,
  mount,
  mouse,
  press,
  rectOf,
} from '../support/index.js';

describe('tab-item', () => {
  it('swaps its icon while selected', async () => {
    const icons = ICON + ICON.replace('"icon"', '"selected-icon"');
    const tabs = await mount(
      '',
      `<tab-item value="a">${icons}A</tab-item><tab-item value="b">${ICON}B</tab-item>`,
    );
    const visible = (value) => [...tabs.item(value).children].map(isVisible);
    expect([visible('a'), visible('b')]).to.eql([[false, true], [true]]);
    await tabs.click('b');
    expect([visible('a'), visible('b')]).to.eql([[true, false], [true]]);
  });

  it('formats badges', async () => {
    const tabs = await mount();
    const expected = [
      [3, '3'],
      ['99', '99'],
      [100, '99+'],
      ['New', 'New'],
      ['<b>', '<b>'],
      [0],
      [''],
      [null],
    ];
    for (const [badge, text] of expected) {
      tabs.item('a').badge = badge;
      await tabs.settle();
      expect(tabs.itemPart('a', 'badge')?.textContent, `${badge}`).to.equal(text);
    }
    tabs.item('a').badge = 'dot';
    await tabs.settle();
    const { offsetWidth, offsetHeight } = tabs.itemPart('a', 'badge');
    expect([offsetWidth, offsetHeight]).to.eql([8, 8]);
  });

  it('bounces a badge when it changes, not when it first shows', async () => {
    const tabs = await mount();
    const item = tabs.host.appendChild(element(items('z', { z: 'badge="1"' })));
    const bounces = () => tabs.itemPart('z', 'badge').getAnimations().length;
    await item.updateComplete;
    expect(bounces()).to.equal(0);
    item.badge = 2;
    await item.updateComplete;
    expect(bounces()).to.equal(1);
  });

  it('adds the badge to an aria-label, and names the panel without it', async () => {
    const tabs = await mount(
      '',
      `<tab-item value="a" aria-label="Cart" badge="2">${ICON}</tab-item><div slot="a"></div>`,
    );
    const item = tabs.item('a');
    expect([item.ariaLabel, tabs.panel('a').ariaLabel]).to.eql(['Cart 2', 'Cart']);
    item.setAttribute('aria-label', 'Bag');
    await tabs.settle();
    expect(item.ariaLabel).to.equal('Bag 2');
    item.badge = 0;
    await tabs.settle();
    expect(item.ariaLabel).to.equal('Bag');
  });

  it('asks to close by its mark and by Delete, and never selects', async () => {
    const tabs = await mount('', items('abc', { a: 'closable', b: 'closable' }));
    tabs.takeAll();
    await tabs.click(tabs.itemPart('b', 'close'));
    for (const value of 'ca') {
      tabs.item(value).focus();
      await press('Delete');
    }
    expect(tabs.takeAll()).to.eql(['close:b', 'close:a']);
    expect(tabs.bar).to.eql(['a', 'b', 'c']);
  });

  itWithMiddleButton('asks to close on a middle click, if it is closable', async () => {
    const tabs = await mount('', items('abc', { b: 'closable' }));
    tabs.takeAll();
    for (const value of 'bc') await mouse.click(tabs.item(value), 'middle');
    expect(tabs.takeAll()).to.eql(['close:b']);
  });

  it('moves focus on when the focused tab is closed or hidden', async () => {
    const tabs = await mount('', items('abc', { a: 'closable' }));
    tabs.host.addEventListener('tab-close', ({ detail }) => tabs.item(detail.value).remove());
    tabs.item('a').focus();
    await press('Delete');
    await eventually(() => expect(focused().value).to.equal('b'));
    tabs.item('b').hidden = true;
    await eventually(() => expect(focused().value).to.equal('c'));
  });

  it('keeps its parts apart in a bottom bar without icons', async () => {
    const tabs = await mount('placement="bottom"', items('ab', { a: 'closable badge="3"' }));
    const [label, badge, close] = ['label', 'badge', 'close'].map((name) =>
      rectOf(tabs.itemPart('a', name)),
    );
    expect(label.right < badge.left && badge.right < close.left).to.be.true;
    expect(label.top).to.be.closeTo(rectOf(tabs.itemPart('b', 'label')).top, 1);
  });

  it('keeps the close mark clear of the icon and badge in a bottom bar', async () => {
    const item = `<tab-item value="a" closable badge="3">${ICON}A</tab-item>`;
    const tabs = await mount('placement="bottom" justify="start"', item);
    expect(rectOf(tabs.itemPart('a', 'close')).left).to.be.above(
      rectOf(tabs.itemPart('a', 'badge')).right,
    );
  });

  itWith('justify-self for positioned boxes')(
    'keeps a long badge inside its tab in a bottom bar',
    async () => {
      const item = `<tab-item value="a" badge="Review">${ICON}A</tab-item>`;
      const tabs = await mount('placement="bottom" justify="start"', item);
      expect(rectOf(tabs.itemPart('a', 'badge')).right).to.be.at.most(
        rectOf(tabs.item('a')).right + 0.5,
      );
    },
  );

  it('translates its strings', async () => {
    const tabs = await mount('', items('ab', { a: 'closable badge="dot"', b: 'badge="120"' }));
    await tabs.set({ labels: { close: 'Fermer', badgeDot: 'nouveau', badgeOverflow: '+99' } });
    expect(tabs.itemPart('a', 'close').title).to.equal('Fermer');
    expect(tabs.itemPart('a', 'badge').textContent).to.equal('nouveau');
    expect(tabs.itemPart('b', 'badge').textContent).to.equal('+99');
    await tabs.set({ labels: { clsoe: 'x' } });
    expectOneMessage('labels.clsoe', 'close');
    expect(tabs.itemPart('a', 'close').title).to.equal('Close');
  });

  it('vibrates on selection only with haptics', async () => {
    const tabs = await mount();
    let vibrations = 0;
    navigator.vibrate = () => vibrations++;
    await tabs.click('b');
    await tabs.set({ haptics: true, value: 'a' });
    await tabs.click('c');
    delete navigator.vibrate;
    expect(vibrations).to.equal(1);
  });

  it('is tinted while pressed, and its icon shrinks', async () => {
    const tabs = await mount('', `<tab-item value="a">${ICON}A</tab-item>`);
    const background = () => getComputedStyle(tabs.item('a')).backgroundColor;
    const atRest = background();
    await mouse.down(tabs.item('a'));
    await eventually(() =>
      expect(getComputedStyle(tabs.itemPart('a', 'icon')).scale).to.equal('0.88'),
    );
    expect(background()).to.not.equal(atRest);
    await mouse.up();
  });
});
