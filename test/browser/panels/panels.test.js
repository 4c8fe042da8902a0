import {
  element,
  eventually,
  expect,
  expectOneMessage,
  frames,
  hostMarkup,
  items,
  mount,
  mountMarkup,
  panels,
  rectOf,
  templates,
  type,
  values,
} from '../support/index.js';

const widths = [];
customElements.define(
  'self-measuring',
  class extends HTMLElement {
    connectedCallback() {
      this.style.display = 'block';
      widths.push(this.offsetWidth);
    }
  },
);
const measuring = () => '<self-measuring></self-measuring>';
const tall = (value) => `<div style="height:2000px">${value}</div>`;

describe('panels', () => {
  beforeEach(() => widths.splice(0));

  it('keeps four keep-alive panels and the last other one', async () => {
    const kept = Object.fromEntries(values(4).map((value) => [value, 'keep-alive']));
    const tabs = await mount('', items(11, kept) + templates(11));
    await tabs.visit(...values(11), 't2');
    expect(tabs.host.attached).to.eql([...values(4), 't11']);
    expect(tabs.host.querySelectorAll(':scope > div')).to.have.length(5);
  });

  it('evicts the least recently selected, and says so', async () => {
    const tabs = await mount('max-panels="2"');
    await tabs.visit('b', 'a', 'c');
    expect(tabs.take('detach')).to.eql([{ value: 'b', attached: ['a', 'c'], alive: ['a', 'c'] }]);
    expect(tabs.panel('b').assignedSlot).to.be.null;
    await tabs.set({ maxPanels: 1 });
    expect(tabs.host.attached).to.eql(['c']);
  });

  it('goes over the cap with one warning when keep-alive tabs fill it', async () => {
    const tabs = await mount('max-panels="1"', items('abc', { a: 'keep-alive' }) + panels('abc'));
    await tabs.visit('b', 'c');
    expect(tabs.host.attached).to.eql(['a', 'c']);
    expectOneMessage('keep-alive', 'max-panels');
  });

  it('builds a template on first use, and again after eviction', async () => {
    const tabs = await mount(
      'max-panels="1" style="width:500px"',
      items('ab') + templates('b', measuring),
    );
    expect(widths).to.eql([]);
    await tabs.visit('b', 'a');
    expect(tabs.panel('b')).to.be.undefined;
    await tabs.visit('b');
    expect(widths).to.eql([500, 500]);
  });

  it('gives content its real width as it connects', async () => {
    await mount('style="width:500px"', items('ab') + panels('a', measuring));
    await mount(
      'style="width:400px" value="b"',
      items('ab') + panels('a') + panels('b', measuring),
    );
    expect(widths).to.eql([500, 400]);
  });

  it('gives a panel that a framework inserts its real width', async () => {
    const tabs = await mount('style="width:500px"', items('ab'));
    tabs.host.appendChild(element(panels('a', measuring)));
    await tabs.visit('b');
    tabs.host.insertBefore(element(panels('b', measuring)), null);
    expect(widths).to.eql([500, 500]);
  });

  it('has the panel in place on tab-change', async () => {
    const tabs = await mount('style="width:500px"');
    tabs.host.addEventListener('tab-change', () => widths.push(tabs.panel('b').offsetWidth));
    await tabs.click('b');
    expect(widths).to.eql([500]);
  });

  it('keeps an edited panel alive until it is released', async () => {
    const tabs = await mount('max-panels="1"', items('ab') + templates('ab', () => '<input>'));
    const input = () => tabs.panel('a')?.querySelector('input');
    await tabs.click(input());
    await type('draft');
    await tabs.click('b');
    expect([tabs.host.attached, tabs.host.alive]).to.eql([['b'], ['a', 'b']]);
    await tabs.click('a');
    tabs.host.release('a');
    expect(input().value).to.equal('draft');

    await tabs.click('b');
    tabs.takeAll();
    tabs.host.release('a');
    await tabs.settle();
    expect(input()).to.be.undefined;
    expect(tabs.take('detach')).to.eql([{ value: 'a', attached: ['b'], alive: ['b'] }]);
  });

  it('counts an edit whose event is stopped, and frees it with its tab', async () => {
    const tabs = await mount('max-panels="1"', items('ab') + templates('a', () => '<input>'));
    const input = tabs.host.querySelector('input');
    input.addEventListener('input', (event) => event.stopPropagation());
    await tabs.click(input);
    await type('x');
    await tabs.visit('b');
    expect(input.isConnected).to.be.true;
    tabs.takeAll();
    tabs.item('a').remove();
    await tabs.settle();
    expect(input.isConnected).to.be.false;
    expect(tabs.take('detach').at(-1).alive).to.eql(['b']);
  });

  it('counts typing that an editor handles itself', async () => {
    const editor = () => '<div contenteditable>Text</div>';
    const tabs = await mount('max-panels="1"', items('ab') + templates('a', editor));
    tabs.panel('a').addEventListener('beforeinput', (event) => event.preventDefault());
    await tabs.click(tabs.panel('a').firstElementChild);
    await type('x');
    await tabs.visit('b');
    expect(tabs.host.alive).to.eql(['a', 'b']);
  });

  it('keeps an iframe that the user has been in alive', async () => {
    const frame = () => '<iframe srcdoc="<textarea></textarea>"></iframe>';
    const tabs = await mount('max-panels="1"', items('ab') + templates('a', frame));
    const field = () => tabs.host.querySelector('iframe').contentDocument.querySelector('textarea');
    await eventually(() => expect(field()).to.exist);
    await tabs.click('a');
    await tabs.click(field());
    await type('draft');
    await tabs.click('b');
    await tabs.click('a');
    expect(field()?.value).to.equal('draft');
  });

  it('counts a tab as attached before its panel exists, and slots that on arrival', async () => {
    const tabs = await mount('', items('ab'));
    expect([tabs.host.attached, tabs.parts('panel')]).to.eql([['a'], []]);
    const panel = element('<div>Late</div>');
    tabs.host.append(panel);
    await tabs.settle();
    panel.slot = 'a';
    await tabs.settle();
    tabs.expectSelected('a');
  });

  it('loads an iframe once while its panel is alive', async () => {
    const tabs = await mount('max-panels="1" reorderable');
    let loads = 0;
    const frame = Object.assign(document.createElement('iframe'), { srcdoc: 'Hi' });
    frame.onload = () => loads++;
    tabs.panel('a').append(frame);
    await eventually(() => expect(loads).to.equal(1));
    frame.contentWindow.mark = true;
    await tabs.visit('b', 'c', 'a');
    await tabs.set({ order: ['c', 'b', 'a'], placement: 'start' });
    expect([loads, frame.contentWindow.mark]).to.eql([1, true]);
  });

  it('clips nothing and leaves fixed content and fonts alone', async () => {
    const content = '<p style="position:fixed;inset:0 auto auto 0;margin:0">Fixed</p>';
    for (const placement of ['top', 'bottom', 'adaptive']) {
      const tabs = await mount(
        `placement="${placement}" style="margin:50px;font:17px/20px serif"`,
        items('a') + panels('a', () => content),
      );
      const { left, top } = rectOf(tabs.host.querySelector('p'));
      const { fontSize, fontWeight, lineHeight } = getComputedStyle(tabs.panel('a'));
      expect([left, top, fontSize, fontWeight, lineHeight]).to.eql([0, 0, '17px', '400', '20px']);
    }
  });

  for (const [kind, content] of [
    ['plain', panels],
    ['template', templates],
  ]) {
    it(`doesn't move the page between two tall ${kind} panels`, async () => {
      const markup = hostMarkup(
        '',
        items('ab') + content('ab', (value) => measuring() + tall(value)),
      );
      const tabs = await mountMarkup(`<div style="height:400px"></div>${markup}`);
      for (const [value, top] of [
        ['b', 300],
        ['a', 900],
      ]) {
        scrollTo(0, top);
        await tabs.set({ value });
        expect(scrollY).to.equal(top);
      }
    });

    it(`gives an evicted ${kind} panel its scroll position back`, async () => {
      const tabs = await mount(
        'scroller="panel" max-panels="2" style="height:300px"',
        items('abc') + content('abc', tall),
      );
      tabs.scroller.scrollTop = 700;
      await tabs.visit('b');
      expect(tabs.scroller.scrollTop).to.equal(0);
      tabs.scroller.scrollTop = 200;
      await tabs.visit('c', 'b');
      expect(tabs.scroller.scrollTop).to.equal(200);
      await tabs.visit('a');
      expect(tabs.scroller.scrollTop).to.equal(700);
    });
  }

  it('keeps the page still, and restores scrolling, for a panel that is rendered late', async () => {
    for (const scroller of ['page', 'panel']) {
      const style = scroller === 'panel' ? 'height:300px' : '';
      const tabs = await mount(
        `scroller="${scroller}" max-panels="1" style="${style}"`,
        items('ab') + panels('a', tall),
      );
      tabs.host.addEventListener('tab-detach', ({ detail }) => tabs.panel(detail.value).remove());
      tabs.host.addEventListener('tab-attach', async ({ detail }) => {
        await frames(1);
        tabs.host.append(element(panels(detail.value, tall)));
      });
      const scrolling = () => (scroller === 'page' ? document.scrollingElement : tabs.scroller);
      scrolling().scrollTop = 500;
      await tabs.set({ value: 'b' });
      await tabs.set({ value: 'a' });
      expect(scrolling().scrollTop, scroller).to.equal(500);
      tabs.host.remove();
    }
  });

  it('remembers a template that scrolls by itself, and one that came back shorter', async () => {
    const own = () => `<div style="height:100%;overflow:auto">${tall('')}</div>`;
    const tabs = await mount(
      'scroller="panel" max-panels="1" style="height:300px"',
      items('ab') + templates('a', own) + panels('b', tall),
    );
    tabs.panel('a').firstChild.scrollTop = 500;
    await tabs.visit('b');
    tabs.scroller.scrollTop = 1500;
    await tabs.visit('a');
    expect(tabs.panel('a').firstChild.scrollTop).to.equal(500);
    tabs.panel('b').firstChild.style.height = '800px';
    await tabs.set({ value: 'b' });
    tabs.scroller.scrollTop = 100;
    await tabs.visit('a', 'b');
    expect(tabs.scroller.scrollTop).to.equal(100);
  });

  it('scrolls to the top on reselect, unless that is cancelled', async () => {
    const tabs = await mount(
      'scroller="panel" style="height:300px"',
      items('a') + panels('a', tall),
    );
    tabs.scroller.scrollTop = 400;
    await tabs.click('a');
    await eventually(() => expect(tabs.scroller.scrollTop).to.equal(0));
    tabs.veto('reselect');
    tabs.scroller.scrollTop = 400;
    await tabs.click('a');
    expect(tabs.scroller.scrollTop).to.equal(400);
  });

  it('lets plain and template panels fill the height', async () => {
    const full = '<div id="full" style="height:100%"></div>';
    for (const content of [full.replace('id', 'slot="a" id'), templates('a', () => full)]) {
      const tabs = await mount('placement="bottom" style="height:300px"', items('a') + content);
      expect(tabs.host.querySelector('#full').offsetHeight).to.equal(244);
      expect(tabs.scroller.scrollHeight).to.equal(tabs.scroller.clientHeight);
    }
  });

  it('lets sticky content stick all the way down a scrolling panel', async () => {
    const loose = `<h3 style="position:sticky;top:0;margin:0">Head</h3>${tall('a')}`;
    // As docs/panels.md says, Firefox needs one element around a template's content.
    const content = () =>
      navigator.userAgent.includes('Firefox/') ? `<div>${loose}</div>` : loose;
    for (const kind of [panels, templates]) {
      const tabs = await mount(
        'scroller="panel" style="height:300px"',
        items('a') + kind('a', content),
      );
      tabs.scroller.scrollTop = 700;
      expect(rectOf(tabs.host.querySelector('h3')).top).to.be.closeTo(rectOf(tabs.scroller).top, 1);
    }
  });

  it('builds a template once in a copy of a host', async () => {
    const original = await mount(
      '',
      items('ab') + templates('ab', (value) => `<input name="${value}">`),
    );
    await original.visit('b');
    const { host } = await mountMarkup(original.host.outerHTML);
    expect([...host.querySelectorAll('input')].map((input) => input.name)).to.eql(['a']);
  });

  it('takes clicks in the selected panel, whichever was attached first', async () => {
    const tabs = await mount(
      'scroller="panel" style="height:300px"',
      items('ab') + panels('ab', () => '<button>Go</button>'),
    );
    await tabs.visit('b', 'a');
    const button = tabs.panel('a').firstChild;
    let clicks = 0;
    button.onclick = () => clicks++;
    await tabs.click(button);
    expect(clicks).to.equal(1);
  });

  for (const [dir, sign] of [
    ['ltr', 1],
    ['rtl', -1],
  ]) {
    it(`slides a panel in from the direction of travel, ${dir}`, async () => {
      const tabs = await mount(`transition="slide" dir="${dir}"`);
      for (const [value, side] of [
        ['c', 1],
        ['b', -1],
      ]) {
        await tabs.visit(value);
        const offset = rectOf(tabs.panel(value)).left - rectOf(tabs.host).left;
        expect(Math.sign(offset)).to.equal(side * sign);
        expect(document.documentElement.scrollWidth).to.be.at.most(innerWidth);
        await tabs.settle();
        expect(getComputedStyle(tabs.scroller).transform).to.equal('none');
      }
    });
  }

  it('fades a panel in, but not the first', async () => {
    const tabs = await mount('transition="fade"');
    expect(getComputedStyle(tabs.scroller).opacity).to.equal('1');
    await tabs.visit('b');
    expect(Number(getComputedStyle(tabs.scroller).opacity)).to.be.below(1);
  });
});
