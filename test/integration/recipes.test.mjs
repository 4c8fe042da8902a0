import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { snippetsOf } from '../pages/manual.js';
import { documentOf, moduleScript, useBrowser } from './support/browser.mjs';
import { bundle } from './support/bundle.mjs';
import { project, repository, runTool } from './support/project.mjs';
import { expectSelected, tab } from './support/tabs.mjs';

const visit = useBrowser();

/** Compiles the manual's code in place of the Angular fixture's app. Returns the entry. */
function compileRecipe() {
  const folder = join(project, 'angular-recipe');
  const [app] = snippetsOf(join(repository, 'docs/recipes.md'), 'ts', 'Angular');
  const compilerOptions = { outDir: '../out/angular-recipe' };
  const config = { extends: '../angular/tsconfig.json', compilerOptions };
  cpSync(join(project, 'angular/main.ts'), join(folder, 'main.ts'));
  writeFileSync(join(folder, 'app.ts'), app);
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
  runTool('@angular/compiler-cli', 'ngc', '--project', join(folder, 'tsconfig.json'));
  return 'out/angular-recipe/main.js';
}

test('an Angular component with an attribute selector is a tab', async () => {
  const folder = await bundle(['elements.js', compileRecipe()]);
  const scripts = ['elements', 'main'].map((name) => moduleScript(`/project/${folder}/${name}.js`));
  await visit({ html: documentOf('<div id="app"></div>', scripts.join('')) }, async (page) => {
    await expectSelected(page, 'Inbox (2)');
    await page.getByRole('button', { name: 'Mark all as read' }).click();
    await expectSelected(page, 'Inbox (0)');
    await tab(page, 'Sent (0)').click();
    await expectSelected(page, 'Sent (0)');
    await page.getByText('Nothing sent.').waitFor();
  });
});
