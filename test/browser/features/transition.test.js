import { expect, frames, hostMarkup, items, openPage, panels, rectOf } from '../support/index.js';

const open = (attributes, content) =>
  openPage(
    '<style>html, body { height: 100%; margin: 0 }</style>' +
      hostMarkup(attributes, items('ab') + panels('a') + panels('b', () => content)),
  );

/** Switches, and holds the transition near its start. */
async function switchAndHold({ host, tabs }) {
  await tabs.visit('b');
  const animations = host.shadowRoot.getAnimations();
  expect(animations).not.to.be.empty;
  for (const animation of animations) {
    animation.pause();
    animation.currentTime = 20;
  }
  await frames(2);
}

const boxOf = (element) => rectOf(element).toJSON();

describe('transition', () => {
  for (const placement of ['top', 'bottom', 'start']) {
    it(`slides a panel without resizing it or the page, bar at ${placement}`, async () => {
      const page = await open(
        `transition="slide" placement="${placement}"`,
        '<p style="height:600px;margin:20px 0">Text</p>',
      );
      const { tabs, $ } = page;
      const sizes = () => [$('p').offsetWidth, $('html').scrollWidth, $('html').scrollHeight];
      const edge = placement === 'start' ? 'top' : 'left';
      await switchAndHold(page);
      const [during, start] = [sizes(), rectOf($('p'))[edge]];
      await tabs.settle();
      expect(during).to.eql(sizes());
      expect(start - rectOf($('p'))[edge]).to.be.within(10, 40);
    });

    it(`leaves a fixed button in its place, bar at ${placement}`, async () => {
      const page = await open(
        `transition="slide" placement="${placement}"`,
        'Text<button style="position:fixed;right:20px;bottom:120px">Go</button>',
      );
      await switchAndHold(page);
      const during = boxOf(page.$('button'));
      await page.tabs.settle();
      expect(during).to.eql(boxOf(page.$('button')));
    });
  }

  it('leaves content that is positioned against the page in its place', async () => {
    const page = await open(
      'transition="slide"',
      'Text<button style="position:absolute;top:5px;right:5px">Go</button>',
    );
    await switchAndHold(page);
    expect(rectOf(page.$('button')).top).to.equal(5);
  });

  it('lets a modal in the new panel cover a bottom bar from the first frame', async () => {
    const page = await open(
      'transition="fade" placement="bottom"',
      '<div id="modal" style="position:fixed;inset:0;z-index:50"></div>',
    );
    await switchAndHold(page);
    const { left, top } = rectOf(page.tabs.item('a'));
    expect(page.view.document.elementFromPoint(left + 9, top + 9).id).to.equal('modal');
  });

  it('fades ordinary content in under a bottom bar', async () => {
    const page = await open('transition="fade" placement="bottom"', '<p style="height:900px"></p>');
    await switchAndHold(page);
    expect(Number(page.view.getComputedStyle(page.tabs.scroller).opacity)).to.be.below(1);
  });
});
