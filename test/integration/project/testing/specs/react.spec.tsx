import { act, fireEvent, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { useState } from 'react';
import { TabHost, TabItem, TabPanel, useTab, type TabHostProps } from 'tab-host/react';
import './quiet.js';

const Field = () => <input aria-label={useTab().value} />;

function Mail(props: TabHostProps) {
  const [tabs, setTabs] = useState(['Inbox', 'Drafts', 'Sent', 'Spam']);
  return (
    <TabHost
      label="Mail"
      onTabClose={({ detail }) => setTabs(tabs.filter((tab) => tab !== detail.value))}
      {...props}
    >
      {tabs.map((tab) => (
        <TabItem key={tab} closable>
          {tab}
        </TabItem>
      ))}
      {tabs.map((tab) => (
        <TabPanel key={tab} value={tab}>
          <Field />
        </TabPanel>
      ))}
      {props.children}
    </TabHost>
  );
}

function Controlled() {
  const [value, setValue] = useState('Inbox');
  return (
    <>
      <Mail value={value} onTabChange={({ detail }) => setValue(detail.value)} />
      <button onClick={() => setValue('Sent')}>Show sent</button>
    </>
  );
}

const tab = (name: string) => screen.findByRole('tab', { name });
const field = (name: string) => screen.getByLabelText(name, { selector: 'input' });
const fields = () =>
  screen.queryAllByRole('textbox').map((each) => each.getAttribute('aria-label'));

describe.each([
  ['uncontrolled', Mail],
  ['controlled', Controlled],
])('%s', (_, App) => {
  test('a visited panel is hidden, and keeps its text', async () => {
    render(<App />);
    await userEvent.type(await screen.findByRole('textbox', { name: 'Inbox' }), 'Dear Ada');
    await userEvent.click(await tab('Drafts'));
    expect(fields()).toEqual(['Drafts']);
    expect(field('Inbox')).not.toBeVisible();
    expect(field('Inbox')).toHaveValue('Dear Ada');
    expect(field('Drafts')).toBeVisible();
  });

  test('arrows switch, and Tab passes over the hidden panel', async () => {
    render(<App />);
    await tab('Inbox');
    await userEvent.tab();
    await userEvent.keyboard('{ArrowRight}');
    await userEvent.tab();
    expect(screen.getByRole('tabpanel', { name: 'Drafts' })).toHaveFocus();
    await userEvent.tab();
    expect(field('Drafts')).toHaveFocus();
  });

  test('fireEvent switches at once', async () => {
    render(<App />);
    fireEvent.click(await tab('Sent'));
    expect(fields()).toEqual(['Sent']);
  });

  test('closing the selected tab shows its neighbour', async () => {
    render(<App />);
    await userEvent.click(await tab('Drafts'));
    await userEvent.keyboard('{Delete}');
    expect(fields()).toEqual(['Sent']);
  });
});

test("the app's own state switches", async () => {
  render(<Controlled />);
  await tab('Inbox');
  await userEvent.click(screen.getByRole('button'));
  expect(fields()).toEqual(['Sent']);
});

test('a new `value` switches', async () => {
  const { rerender } = render(<Mail value="Inbox" />);
  await tab('Inbox');
  rerender(<Mail value="Spam" />);
  expect(await screen.findByRole('textbox', { name: 'Spam' })).toBeVisible();
});

test('a change that the app does not take up is undone', async () => {
  render(<Mail value="Inbox" onTabChange={() => {}} />);
  await userEvent.click(await tab('Sent'));
  expect(fields()).toEqual(['Inbox']);
});

test('a tab in More is hidden', async () => {
  const { container } = render(<Mail overflow="more" maxTabs={3} />);
  await act(() => container.querySelector('tab-host')!.updateComplete);
  expect(screen.getByText('Spam')).not.toBeVisible();
  expect(screen.getAllByRole('tab')).toHaveLength(2);
});

test('a nested host is hidden with the panel around it', async () => {
  render(
    <TabHost label="App">
      <TabItem>Mail</TabItem>
      <TabItem>Help</TabItem>
      <TabPanel value="Mail">
        <Mail />
      </TabPanel>
    </TabHost>,
  );
  expect(await screen.findByRole('textbox', { name: 'Inbox' })).toBeVisible();
  await userEvent.click(await tab('Help'));
  expect(field('Inbox')).not.toBeVisible();
  expect(screen.getAllByRole('tab')).toHaveLength(2);
});
