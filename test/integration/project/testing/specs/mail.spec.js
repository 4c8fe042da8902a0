import userEvent from '@testing-library/user-event';
import { screen } from 'shadow-dom-testing-library';
import { showMail } from './mail.js';

const tab = (name) => screen.findByRole('tab', { name });

test('switches to a tab', async () => {
  showMail();
  await userEvent.click(await tab('Drafts'));
  expect(screen.getByRole('tabpanel', { name: 'Drafts' })).toBeVisible();
  expect(screen.getByText('Two new messages.')).not.toBeVisible();
});

test('closes a tab', async () => {
  showMail();
  const drafts = await tab('Drafts');
  await userEvent.click(drafts.shadowRoot.querySelector('[part=close]'));
  expect(drafts).not.toBeInTheDocument();
});

test('opens a tab from More', async () => {
  const host = showMail();
  await host.updateComplete;
  await userEvent.click(screen.getByShadowRole('button', { name: 'More' }));
  await host.updateComplete;
  await userEvent.click(screen.getByRole('menuitem', { name: 'Spam' }));
  expect(screen.getByText('No spam.')).toBeVisible();
});

test('moves a tab', async () => {
  const host = showMail();
  await userEvent.click(await tab('Inbox'));
  await userEvent.keyboard('{Shift>}{ArrowRight}{/Shift}');
  await host.updateComplete;
  expect(host.order).toEqual(['Drafts', 'Inbox', 'Sent', 'Spam']);
});
