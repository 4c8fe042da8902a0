import {
  devtools,
  expect,
  hostMarkup,
  items,
  itWithDevtools,
  mountMarkup,
  panels,
  templates,
} from '../support/index.js';

const FILL = '<style>html, body, body > div, main { height: 100%; margin: 0 }</style>';
// 150 paragraphs of 60px fill nine sheets of letter paper, and part of a tenth.
const LONG = '<p style="height:60px;margin:0">Paragraph</p>'.repeat(150);

async function printedSheets() {
  const { data } = await devtools('Page.printToPDF', {});
  return atob(data).match(/\/Type\s*\/Page\b/g).length;
}

describe('printing', () => {
  for (const attributes of [
    '',
    'placement="bottom"',
    'placement="adaptive"',
    'placement="start" scroller="panel"',
    'scroller="panel" style="height:300px"',
    'scroller="panel" style="max-height:300px"',
  ]) {
    itWithDevtools(`prints all of a long panel ${attributes}`, async () => {
      await mountMarkup(FILL + hostMarkup(attributes, items('ab') + panels('ab', () => LONG)));
      expect(await printedSheets()).to.be.within(9, 11);
    });
  }

  itWithDevtools('prints all of a template panel, and no other visited one', async () => {
    const tabs = await mountMarkup(
      FILL + hostMarkup('placement="bottom"', items('ab') + templates('ab', () => LONG)),
    );
    await tabs.set({ value: 'b' });
    expect(await printedSheets()).to.be.within(9, 11);
  });

  itWithDevtools('prints all of a panel in a nested host', async () => {
    const around = (content) =>
      hostMarkup(
        'placement="bottom"',
        `${items('a')}<div slot="a" style="height:100%">${content}</div>`,
      );
    await mountMarkup(FILL + around(around(LONG)));
    expect(await printedSheets()).to.be.within(9, 11);
  });

  itWithDevtools('leaves the panel scrolled as it was', async () => {
    const tabs = await mountMarkup(
      FILL + hostMarkup('placement="bottom"', items('a') + panels('a', () => LONG)),
    );
    tabs.scroller.scrollTop = 700;
    await tabs.settle();
    await printedSheets();
    await tabs.settle();
    expect(tabs.scroller.scrollTop).to.equal(700);
  });
});
