import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { documentOf, eventually, moduleScript, useBrowser } from './support/browser.mjs';
import { bundle } from './support/bundle.mjs';
import { project, runTool } from './support/project.mjs';
import { expectSelected, orderOnScreen, tab } from './support/tabs.mjs';

const visit = useBrowser();

test('an Angular component that renders an item is a tab', async () => {
  cpSync(join(project, 'angular/main.ts'), join(project, 'angular-wrapper/main.ts'));
  runTool('@angular/compiler-cli', 'ngc', '--project', 'angular-wrapper/tsconfig.json');
  const folder = await bundle(['elements.js', 'out/angular-wrapper/main.js']);
  const scripts = ['elements', 'main'].map((name) => moduleScript(`/project/${folder}/${name}.js`));
  await visit({ html: documentOf('<div id="app"></div>', scripts.join('')) }, async (page) => {
    await expectSelected(page, 'Inbox (2)');
    await page.getByRole('button', { name: 'Mark all as read' }).click();
    await expectSelected(page, 'Inbox (0)');
    await tab(page, 'Sent (0)').click();
    await expectSelected(page, 'Sent (0)');
    await page.getByText('Nothing sent.').waitFor();
    await page.keyboard.press('Shift+Home');
    await eventually(() => orderOnScreen(page), ['Sent (0)', 'Inbox (0)']);
    await eventually(
      () =>
        page
          .locator('folder-tab')
          .first()
          .evaluate((wrapper) => wrapper.offsetWidth),
      0,
    );
  });
});
