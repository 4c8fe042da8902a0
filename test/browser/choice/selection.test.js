import {
  element,
  expect,
  hostMarkup,
  items,
  mount,
  mountMarkup,
  mouse,
  panels,
  place,
  Tabs,
  templates,
  focused,
  frames,
} from '../support/index.js';

describe('selection', () => {
  it('starts on the first enabled tab, with no change event', async () => {
    const tabs = await mount('', items('abc', { a: 'disabled' }) + panels('abc'));
    tabs.expectSelected('b');
    expect(tabs.host.selectedItem === tabs.item('b')).to.be.true;
    expect(tabs.takeAll()).to.eql(['attach:b']);
  });

  it('selects on click, not on press', async () => {
    const tabs = await mount();
    tabs.takeAll();
    await mouse.down(tabs.item('b'));
    tabs.expectSelected('a');
    await mouse.up();
    tabs.expectSelected('b');
    expect(tabs.takeAll()).to.eql(['select:b', 'attach:b', 'change:b']);
    expect(tabs.host.hasAttribute('value')).to.be.false;
  });

  it('describes a change', async () => {
    const tabs = await mount();
    await tabs.click('c');
    const detail = { value: 'c', previous: 'a', source: 'pointer' };
    expect(tabs.take('select')).to.eql([detail]);
    expect(tabs.take('change')).to.eql([detail]);
  });

  it('keeps everything as it was on a veto', async () => {
    const tabs = await mount();
    tabs.veto('select');
    tabs.takeAll();
    await tabs.click('b');
    tabs.expectSelected('a');
    expect(tabs.takeAll()).to.eql(['select:b']);
  });

  it('fires tab-reselect for the selected tab, and nothing for a disabled one', async () => {
    const tabs = await mount('', items('ab', { b: 'disabled' }));
    tabs.takeAll();
    await tabs.click('a');
    await tabs.click('b');
    expect(tabs.takeAll()).to.eql(['reselect:a']);
  });

  it('follows a script without events, focus or page scrolling', async () => {
    const tabs = await mountMarkup(
      `<input><div style="height:200vh"></div>${hostMarkup('', items('abc') + panels('abc'))}`,
    );
    const input = document.querySelector('input');
    input.focus();
    await tabs.set({ value: 'c' });
    tabs.expectSelected('c');
    expect([tabs.take('select'), tabs.take('change'), scrollY]).to.eql([[], [], 0]);
    expect(focused() === input).to.be.true;
  });

  it('turns numbers into strings, and takes a value from the label', async () => {
    const tabs = await mount(
      '',
      '<tab-item> Two\n words </tab-item><tab-item value="0">0</tab-item>',
    );
    tabs.expectSelected('Two words');
    await tabs.set({ value: 0 });
    tabs.expectSelected('0');
    await tabs.set({ value: '' });
    tabs.expectSelected('Two words');
  });

  it('waits for a tab that has not arrived, and stays reachable', async () => {
    const tabs = await mount('value="z"');
    expect([tabs.host.selectedItem, tabs.showing, tabs.takeAll()]).to.eql([null, [], []]);
    expect(tabs.item('a').tabIndex).to.equal(0);
    tabs.host.append(element(items('z')), element(panels('z')));
    await tabs.settle();
    tabs.expectSelected('z');
    expect(tabs.take('change')).to.eql([]);
  });

  it('falls back to the next enabled tab, else the previous', async () => {
    const tabs = await mount('value="b"', items('abcd', { c: 'disabled' }));
    tabs.item('b').remove();
    await tabs.settle();
    tabs.item('d').remove();
    await tabs.settle();
    expect(tabs.take('change')).to.eql([
      { value: 'd', previous: 'b', source: 'fallback' },
      { value: 'a', previous: 'd', source: 'fallback' },
    ]);
  });

  it('goes to the neighbour, then no-tabs, then the tab that returns', async () => {
    const tabs = await mount('', `${items('abc')}${panels('abc')}<p slot="no-tabs">None</p>`);
    const hide = async (values, hidden) => {
      for (const value of values) tabs.item(value).hidden = hidden;
      await tabs.settle();
    };
    await hide('a', true);
    tabs.expectSelected('b');
    await hide('bc', true);
    expect([tabs.showing, tabs.host.selectedItem]).to.eql([['no-tabs'], null]);
    await hide('c', false);
    tabs.expectSelected('c');
    expect(tabs.take('change').map(({ value }) => value)).to.eql(['b', '', 'c']);
  });

  it('keeps a tab that is replaced in the same task, even across microtasks', async () => {
    const tabs = await mount('value="b"');
    tabs.takeAll();
    tabs.item('b').remove();
    for (let tick = 0; tick < 20; tick++) await null;
    tabs.host.append(element(items('b')));
    await tabs.settle();
    tabs.expectSelected('b');
    expect(tabs.takeAll()).to.eql([]);
  });

  it('selects the wanted tab when all are replaced, or one is added, with no stray event', async () => {
    const tabs = await mount();
    tabs.host.innerHTML = items('xyz') + panels('xyz');
    await tabs.set({ value: 'y' });
    tabs.expectSelected('y');
    tabs.host.value = 'n';
    tabs.host.append(element(items('n')));
    await tabs.settle();
    tabs.expectSelected('n');
    expect(tabs.take('change')).to.eql([]);
  });

  it('stays on a tab that is renamed', async () => {
    const tabs = await mount(
      'value="B"',
      '<tab-item>A</tab-item><tab-item>B</tab-item><tab-item>C</tab-item>',
    );
    tabs.item('B').firstChild.data = 'Renamed';
    await tabs.settle();
    tabs.expectSelected('Renamed');
    expect(tabs.host.order).to.eql(['A', 'Renamed', 'C']);
  });

  it('lets a script click a tab that it has just added', async () => {
    const tabs = await mount();
    tabs.host.appendChild(element(items('z'))).click();
    tabs.expectSelected('z');
  });

  it('lets a handler redirect a change', async () => {
    const tabs = await mount();
    tabs.host.addEventListener('tab-change', () => (tabs.host.value = 'c'));
    await tabs.click('b');
    tabs.expectSelected('c');
  });

  it('treats any value and label as text', async () => {
    const odd = ['__proto__', 'constructor', `a "b" 'c'`, '<img src=x>', '🎉', ' spaced ', '%s'];
    const tabs = await mount('persist="odd"', '');
    for (const value of odd) {
      const item = Object.assign(document.createElement('tab-item'), { value, textContent: value });
      tabs.host.append(item, Object.assign(document.createElement('div'), { slot: value }));
    }
    await tabs.settle();
    for (const value of odd.toReversed()) {
      await tabs.click(value);
      tabs.expectSelected(value);
    }
    expect(tabs.host.order).to.eql(odd);
    expect(tabs.host.querySelector('img')).to.be.null;
  });

  it('keeps clicks and events with their own host when nested', async () => {
    const nested = hostMarkup('', items('abc') + panels('abc'));
    const outer = await mount('', `${items('abc')}<div slot="a">${nested}</div>`);
    const inner = new Tabs(outer.host.querySelector('tab-host'));
    outer.takeAll();
    await inner.click('b');
    inner.expectSelected('b');
    outer.expectSelected('a');
    expect(outer.takeAll()).to.eql([]);
  });

  it('builds only the tab that is chosen right after connecting', async () => {
    const tabs = place(hostMarkup('', items('abc') + templates('abc')));
    await tabs.set({ value: 'c' });
    expect(tabs.takeAll()).to.eql(['attach:c']);
  });

  it('keeps its state through a move in the document', async () => {
    const tabs = await mount('', items('abc') + templates('abc'));
    await tabs.click('b');
    const [parent, panel] = [tabs.host.parentNode, tabs.panel('b')];
    tabs.takeAll();
    tabs.host.remove();
    await frames();
    parent.append(tabs.host);
    await tabs.settle();
    tabs.expectSelected('b');
    tabs.expectIndicatorOn('b');
    expect([tabs.panel('b') === panel, tabs.takeAll()]).to.eql([true, []]);
  });

  it('hands a tab over to another host', async () => {
    const first = await mount();
    const second = await mount('', items('xy'));
    second.host.append(first.item('a'));
    await Promise.all([first.settle(), second.settle()]);
    first.expectSelected('b');
    second.expectSelected('x');
    expect(second.bar).to.eql(['x', 'y', 'a']);
    expect(second.item('a').getAttribute('role')).to.equal('tab');
  });
});
