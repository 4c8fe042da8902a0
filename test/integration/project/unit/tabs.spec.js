import { fireEvent, screen } from '@testing-library/dom';
import { expect, test } from 'vitest';
import 'tab-host';

test('a click opens a tab', async () => {
  document.body.innerHTML = `
    <tab-host label="Journal">
      <tab-item value="today">Today</tab-item>
      <tab-item value="plots">Plots</tab-item>
      <section slot="today">Rain</section>
      <section slot="plots">A chart</section>
    </tab-host>`;

  fireEvent.click(await screen.findByRole('tab', { name: 'Plots' }));

  expect(screen.getByRole('tab', { selected: true }).textContent).toBe('Plots');
  expect(screen.getByRole('tabpanel', { name: 'Plots' }).textContent).toBe('A chart');
});
