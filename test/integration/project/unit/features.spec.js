import { fireEvent, screen } from '@testing-library/dom';
import { afterEach, expect, test, vi } from 'vitest';
import 'tab-host';

const logs = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')];
afterEach(() => expect(logs.flatMap((log) => log.mock.calls)).toEqual([]));

test.each([
  '',
  'placement="bottom" overflow="more" indicator="pill" transition="slide" swipe haptics',
  'placement="adaptive" reorderable customizable persist="unit" url-param="tab"',
])('value, keys and events work with <tab-host %s>', async (attributes) => {
  document.body.innerHTML = `
    <tab-host ${attributes}>
      <tab-item value="a" badge="3">A</tab-item>
      <tab-item value="b" closable>B</tab-item>
      <section slot="a">One</section>
      <template slot="b">Two</template>
      <button slot="bar-action">New</button>
    </tab-host>`;
  const host = document.querySelector('tab-host');
  const changes = [];
  host.addEventListener('tab-change', ({ detail }) => changes.push(detail));
  await host.updateComplete;
  expect(host.value).toBe('a');

  host.value = 'b';
  expect((await screen.findByRole('tabpanel', { name: 'B' })).textContent).toBe('Two');
  fireEvent.keyDown(screen.getByRole('tab', { name: 'B' }), { key: 'Home' });
  expect(changes).toEqual([{ value: 'a', previous: 'b', source: 'keyboard' }]);
  // Measuring waits for a frame, and has to get by without layout too.
  await new Promise(requestAnimationFrame);
});

test('a route changes, and a tab returns, in an outlet that scrolls', async () => {
  document.body.innerHTML = `
    <tab-host navigation remember scroller="panel">
      <tab-item value="a"><a href="/a">A</a></tab-item>
      <tab-item value="b"><a href="/b">B</a></tab-item>
      <main>A route</main>
    </tab-host>`;
  const host = document.querySelector('tab-host');
  host.addEventListener('click', (event) => {
    event.preventDefault();
    history.pushState(null, '', event.target.href);
  });
  await host.updateComplete;

  for (const name of ['A', 'B', 'A']) {
    fireEvent.click(screen.getByRole('link', { name }));
    await screen.findByRole('link', { name, current: 'page' });
    await new Promise(requestAnimationFrame);
  }
});
