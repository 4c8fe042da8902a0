import { render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { TabHost, TabItem, TabPanel } from 'tab-host/react';

test('shows the chosen panel', async () => {
  render(
    <TabHost label="Settings">
      <TabItem>Profile</TabItem>
      <TabItem>Billing</TabItem>
      <TabPanel value="Profile">Your name</TabPanel>
      <TabPanel value="Billing">Your card</TabPanel>
    </TabHost>,
  );
  await userEvent.click(await screen.findByRole('tab', { name: 'Billing' }));
  expect(screen.getByText('Your card')).toBeVisible();
  expect(screen.getByText('Your name')).not.toBeVisible();
});
