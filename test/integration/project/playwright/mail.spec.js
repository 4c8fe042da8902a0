import { expect, test } from '@playwright/test';

test('switches, closes, opens More and moves a tab', async ({ page }) => {
  await page.goto('');
  const host = page.locator('tab-host[label=Mail]');
  const tab = (name) => host.getByRole('tab', { name });

  await tab('Drafts').click();
  await expect(host.getByRole('tabpanel', { name: 'Drafts' })).toBeVisible();
  await expect(host.getByText('Two new messages.')).toBeHidden();

  await host.getByRole('button', { name: 'More' }).click();
  await host.getByRole('menuitem', { name: 'Spam' }).click();
  await expect(tab('Spam')).toHaveAttribute('aria-selected', 'true');

  await tab('Inbox').click();
  await tab('Drafts').locator('[part=close]').click();
  await tab('Inbox').press('Shift+ArrowRight');
  await expect(host).toHaveJSProperty('order', ['Sent', 'Inbox', 'Spam']);
});
