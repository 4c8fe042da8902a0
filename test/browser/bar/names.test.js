import {
  devtools,
  expect,
  hostMarkup,
  items,
  itWithDevtools,
  mount,
  mountMarkup,
  panels,
  press,
} from '../support/index.js';

/** The names that the browser's own accessibility tree has for a role. */
async function namesOf(role) {
  const { nodes } = await devtools('Accessibility.getFullAXTree');
  return nodes.filter((node) => node.role?.value === role).map((node) => node.name.value.trim());
}

const LABELS = {
  Start: '<span aria-hidden="true">home_icon</span> Start',
  Photos: '<img alt="Photos" width="9" height="9">',
  Maps: '<svg width="9" height="9"><title>Maps</title><desc>Exported.</desc></svg>',
  Files: '<img title="Files" width="9" height="9">',
  'One Two': '<b style="display:block">One</b><b style="display:block">Two</b>',
  Music: '<b style="visibility:hidden">x</b>Music',
  'Saved items':
    '<span style="display:none">x</span><svg role="img" aria-label="Saved" width="9" height="9"></svg> items',
};
const NAMED =
  Object.values(LABELS)
    .map((label, index) => `<tab-item value="t${index + 1}">${label}</tab-item>`)
    .join('') + '<tab-item value="t8" aria-labelledby="heading">8</tab-item>';
const NAMES = [...Object.keys(LABELS), 'Post'];
const mountNamed = (attributes) =>
  mountMarkup(
    `<h1 id="heading"><i aria-hidden="true">icon</i>Post</h1>${hostMarkup(attributes, NAMED + panels(8))}`,
  );

describe("the list's name", () => {
  for (const [role, mode] of [
    ['tablist', ''],
    ['navigation', 'navigation'],
  ]) {
    itWithDevtools(
      `is the host's aria-label or aria-labelledby, unless it has a label: ${role}`,
      async () => {
        const tabs = await mountMarkup(
          `<h1 id="heading">Post</h1><tab-host ${mode} aria-label="Mail">${items('a')}</tab-host>`,
        );
        expect(await namesOf(role)).to.eql(['Mail']);
        tabs.host.setAttribute('aria-labelledby', 'heading');
        await tabs.settle();
        expect(await namesOf(role)).to.eql(['Post']);
        await tabs.set({ label: 'Own' });
        expect(await namesOf(role)).to.eql(['Own']);
      },
    );
  }
});

describe("a tab's accessible name", () => {
  itWithDevtools('is what these tests take it to be', async () => {
    await mountNamed('');
    expect(await namesOf('tab')).to.eql(NAMES);
  });

  it('is still announced after the bar has got its first button', async () => {
    const tabs = await mountNamed('reorderable');
    await tabs.set({ customizable: true });
    tabs.item('t1').focus();
    await press('Shift+End');
    expect(tabs.announcement).to.equal('Start moved to position 8 of 8');
  });

  it('names its panel, its row in Edit and its moves', async () => {
    const tabs = await mountNamed('customizable reorderable');
    for (const [index, name] of NAMES.entries()) {
      await tabs.visit(`t${index + 1}`);
      expect(tabs.panel(`t${index + 1}`).ariaLabel).to.equal(name);
    }
    tabs.item('t1').focus();
    await press('Shift+End');
    expect(tabs.announcement).to.equal('Start moved to position 8 of 8');
    await tabs.click(tabs.part('edit-button'));
    const rows = [...tabs.part('editor').querySelectorAll('label')];
    expect(rows.map((row) => row.textContent.trim())).to.have.members(NAMES);
  });
});

describe("the page's attributes on an open panel", () => {
  it('stay through a switch and back', async () => {
    const tabs = await mount();
    const panel = Object.assign(tabs.panel('a'), { ariaLabel: 'Mine', tabIndex: -1 });
    await tabs.set({ label: 'Other' });
    await tabs.visit('b', 'a');
    expect([panel.ariaLabel, panel.tabIndex, panel.role]).to.eql(['Mine', -1, 'tabpanel']);
  });
});
