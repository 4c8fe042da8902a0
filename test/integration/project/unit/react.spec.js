import { fireEvent, render, screen } from '@testing-library/react';
import { createElement } from 'react';
import { expect, test } from 'vitest';
import { App } from '../react/App.tsx';

test('the React components work under React Testing Library', async () => {
  render(createElement(App));
  await screen.findByRole('textbox', { name: 'Drafts' });
  expect(screen.queryByRole('textbox', { name: 'Sent' })).toBeNull();

  fireEvent.click(screen.getByRole('tab', { name: 'Sent' }));

  const field = await screen.findByRole('textbox', { name: 'Sent' });
  expect(screen.getByRole('tabpanel', { name: 'Sent' }).contains(field)).toBe(true);
  expect(screen.getByRole('status').textContent).toMatch(/^Sent of/);
});
