import userEvent from '@testing-library/user-event';
import { screen, within } from 'shadow-dom-testing-library';
import 'tab-host';
import './quiet.js';

async function show(html) {
  document.body.innerHTML = html;
  const hosts = [...document.querySelectorAll('tab-host')];
  for (const host of hosts) await host.updateComplete;
  return hosts;
}

const tabs = (attributes = '', extra = '') => `
  <tab-host label="Letters" ${attributes}>
    ${[...'ABCD'].map((name) => `<tab-item>${name}</tab-item>`).join('')}
    <div slot="A"><button>In A</button></div>
    <div slot="B"><button>In B</button>${extra}</div>
    <template slot="C"><button>In C</button></template>
  </tab-host>
  <button>After</button>`;

const textsOf = (role) => screen.queryAllByRole(role).map((each) => each.textContent);
const select = (name) => userEvent.click(screen.getByRole('tab', { name }));

/** The text of each tab and button that Tab stops on. */
async function tabStops() {
  document.activeElement.blur();
  await userEvent.click(document.body);
  const stops = [];
  do {
    await userEvent.tab();
    if (document.activeElement.matches('button, tab-item'))
      stops.push(document.activeElement.textContent);
  } while (document.activeElement !== document.body);
  return stops;
}

test.each(['', 'max-panels="1"'])('only the selected panel shows in <tab-host %s>', async (max) => {
  await show(tabs(max));
  expect(screen.getByText('In B')).not.toBeVisible();
  for (const name of 'BCA') {
    await select(name);
    for (const button of screen.getAllByText(/^In /)) {
      if (button.textContent === `In ${name}`) expect(button).toBeVisible();
      else expect(button).not.toBeVisible();
    }
    expect(textsOf('button')).toEqual([`In ${name}`, 'After']);
    expect(await tabStops()).toEqual([name, `In ${name}`, 'After']);
  }
});

test('a panel shows when a script sets `value`', async () => {
  const [host] = await show(tabs());
  host.value = 'B';
  await host.updateComplete;
  expect(textsOf('button')).toEqual(['In B', 'After']);
});

test('a nested host shows only while the panel around it does', async () => {
  const inner = `
    <tab-host label="Numbers">
      <tab-item>1</tab-item><tab-item>2</tab-item>
      <div slot="1"><button>In 1</button></div><div slot="2"><button>In 2</button></div>
    </tab-host>`;
  await show(tabs('', inner));
  expect(textsOf('tab')).toEqual([...'ABCD']);
  await select('B');
  expect(screen.getByText('In 1')).toBeVisible();
  await select('2');
  expect(await tabStops()).toEqual(['B', 'In B', '2', 'In 2', 'After']);
  await select('A');
  expect(screen.getByText('In 2')).not.toBeVisible();
  expect(screen.getAllByRole('tabpanel')).toHaveLength(1);
});

test('a tab in More shows only while the menu is open, or once it is selected', async () => {
  await show(tabs('overflow="more" max-tabs="3"'));
  expect(textsOf('tab')).toEqual(['A', 'B']);
  expect(screen.getByText('C')).not.toBeVisible();
  expect(await tabStops()).toEqual(['A', 'In A', 'After']);

  await userEvent.click(screen.getByShadowRole('button', { name: 'More' }));
  expect(await screen.findByRole('menuitem', { name: 'C' })).toBeVisible();
  expect(screen.getByShadowRole('menu', { name: 'More' })).toBeVisible();
  await userEvent.click(screen.getByText('C'));
  expect(textsOf('tab')).toEqual(['A', 'C']);
  expect(textsOf('menuitem')).toEqual([]);
});

test('More is not found while every tab fits', async () => {
  await show(tabs('overflow="more"'));
  expect(textsOf('tab')).toEqual([...'ABCD']);
  expect(screen.queryByShadowRole('button', { name: 'More' })).toBeNull();
});

test('hidden tabs, and those of a hidden bar, do not show', async () => {
  const [host] = await show(tabs());
  host.hiddenTabs = ['B'];
  await host.updateComplete;
  expect(textsOf('tab')).toEqual([...'ACD']);
  host.barHidden = true;
  await host.updateComplete;
  expect(await tabStops()).toEqual(['In A', 'After']);
  host.barHidden = false;
  await host.updateComplete;
  await select('C');
  expect(screen.getByText('In C')).toBeVisible();
});

test('the list holds its tabs, in their order on screen', async () => {
  const [host] = await show(tabs());
  host.order = [...'DCBA'];
  await host.updateComplete;
  const list = within(screen.getByShadowRole('tablist', { name: 'Letters' }));
  expect(list.getAllByShadowRole('tab').map((tab) => tab.value)).toEqual([...'DCBA']);
});

test('links and their outlet show', async () => {
  await show(`
    <tab-host navigation label="Main">
      <tab-item><a href="/">Home</a></tab-item>
      <main>Welcome</main>
    </tab-host>`);
  expect(screen.getByRole('link', { name: 'Home' })).toBeVisible();
  expect(screen.getByRole('main')).toBeVisible();
});

test('a panel that a component forwards follows its tab', async () => {
  await show(`
    <div id="wrapper">
      <tab-item slot="tab-a">A</tab-item><tab-item slot="tab-b">B</tab-item>
      <button slot="A">In A</button><button slot="B">In B</button>
    </div>`);
  const root = document.getElementById('wrapper').attachShadow({ mode: 'open' });
  root.innerHTML = `
    <tab-host label="Letters">
      <slot name="tab-a"></slot><slot name="tab-b"></slot>
      <slot name="A" slot="A"></slot><slot name="B" slot="B"></slot>
    </tab-host>`;
  const host = root.querySelector('tab-host');
  await host.updateComplete;
  expect(textsOf('button')).toEqual(['In A']);
  host.value = 'B';
  await host.updateComplete;
  expect(textsOf('button')).toEqual(['In B']);
});

test("a hidden panel's other styles are still reported", async () => {
  await show(tabs('', '<p style="padding-top: 3px">Padded</p>'));
  expect(screen.getByText('Padded')).toHaveStyle({ paddingTop: '3px' });
});

test('the tabpanel around several elements is in the shadow root', async () => {
  await show(`
    <tab-host label="Letters">
      <tab-item>A</tab-item>
      <h2 slot="A">Title</h2><p slot="A">Text</p>
    </tab-host>`);
  expect(screen.getByShadowRole('tabpanel', { name: 'A' })).toBeVisible();
});
