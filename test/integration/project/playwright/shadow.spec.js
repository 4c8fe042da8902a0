import { expect, test } from '@playwright/test';

test('tabs are found through the host, and not through the list', async ({ page }) => {
  await page.goto('');
  await expect(page.locator('tab-host').getByRole('tab')).toHaveText(['Inbox', 'Drafts']);
  await expect(page.getByRole('tablist', { name: 'Mail' })).toBeVisible();
  await expect(page.getByRole('tablist').getByRole('tab')).toHaveCount(0);
});
