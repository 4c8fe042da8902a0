import { deepEqual, doesNotMatch, equal } from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { buildSync } from 'esbuild';
import { snippetsOf } from './manual.js';
import { open, SCRIPT } from './open-page.js';

test("the README's example works as it stands", async () => {
  const { page, problems } = await open(snippetsOf('README.md', 'html')[0]);
  await page.getByRole('tab', { name: 'Method' }).click();
  await page.getByRole('tabpanel', { name: 'Method' }).getByText('Knead').waitFor();
  deepEqual(problems, []);
});

test('the script tags in docs/install.md load the elements', async () => {
  const blocks = snippetsOf('docs/install.md', 'html').join('');
  const [, markup] = snippetsOf('README.md', 'html')[0].split('</script>');
  const scripts = blocks.match(/<script.*?<\/script>/g);
  equal(scripts.length, 3);
  const { version, jsdelivr } = JSON.parse(readFileSync('package.json', 'utf8'));
  for (const script of scripts) {
    // The test's own server stands in for the site and for the CDN.
    const local = script
      .replace('"/cdn/', '"dist/cdn/')
      .replace(`https://cdn.jsdelivr.net/npm/tab-host@${version}/`, '')
      .replace('https://cdn.jsdelivr.net/npm/tab-host"', `${jsdelivr}"`);
    doesNotMatch(local, /https:/);
    const { page, problems } = await open(local + markup);
    await page.getByRole('tabpanel', { name: 'About' }).waitFor();
    deepEqual(problems, []);
    await page.close();
  }
});

test('the core build in docs/modules.md has More', async () => {
  const [contents] = snippetsOf('docs/modules.md', 'js');
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    write: false,
  });
  const [markup] = snippetsOf('docs/tabs.md', 'html', 'Too many tabs');
  const { page, problems } = await open(`<script src="app.js"></script>${markup}`, {
    files: { '/app.js': { contentType: 'text/javascript', body: outputFiles[0].text } },
  });
  await page.getByRole('button', { name: 'More' }).click();
  await page.getByText('Trash').click();
  await page.getByRole('tab', { name: 'Trash', selected: true }).waitFor();
  deepEqual(problems, []);
});

test('the records in docs/behaviour.md open', async () => {
  const [saved, routes] = snippetsOf('docs/behaviour.md', 'js', 'Storage formats');
  const { page, problems } = await open(
    `<script>
      localStorage['tab-host:journal'] = JSON.stringify(${saved});
      sessionStorage['tab-host-routes'] = JSON.stringify({ ...${routes}, returning: undefined });
    </script>${SCRIPT}
    <tab-host persist="journal">
      <tab-item>today</tab-item><tab-item>mood</tab-item><tab-item>photos</tab-item>
    </tab-host>
    <tab-host navigation remember>
      <tab-item value="home"><a href="/">Home</a></tab-item>
      <tab-item value="inbox"><a href="/inbox">Inbox</a></tab-item>
    </tab-host>`,
    { files: { '/inbox/42': { contentType: 'text/html', body: 'Message 42' } } },
  );
  await page.locator('[aria-current=page]').waitFor();
  deepEqual(
    await page.locator('[persist]').evaluate((host) => [host.value, host.order, host.hiddenTabs]),
    ['mood', ['today', 'photos', 'mood'], ['photos']],
  );
  await page.getByRole('link', { name: 'Inbox' }).click();
  await page.getByText('Message 42').waitFor();
  deepEqual(problems, []);
});

test('the labels in docs/design-systems.md are the defaults', async () => {
  const { page, problems } = await open(`${SCRIPT}<tab-host></tab-host>`);
  const defaults = await page.locator('tab-host').evaluate((host) => host.labels);
  const [snippet] = snippetsOf('docs/design-systems.md', 'js', 'Languages');
  deepEqual([await page.evaluate(snippet), problems], [defaults, []]);
});
