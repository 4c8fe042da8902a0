// Writes custom-elements.json and docs/api.md. With `--check`, fails if either is out of date.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { cli as analyze } from '@custom-elements-manifest/analyzer/cli.js';
import { apiPage } from './manifest/api-page.mjs';
import { eventDetails } from './manifest/event-details.mjs';

const manifest = await analyze({ argv: ['analyze', '--quiet'], noWrite: true });
const files = {
  'custom-elements.json': `${JSON.stringify(manifest, null, 2)}\n`,
  'docs/api.md': apiPage(manifest, eventDetails('src/core/events.ts')),
};

for (const [path, text] of Object.entries(files)) {
  if (!process.argv.includes('--check')) {
    writeFileSync(path, text);
  } else if (!existsSync(path) || readFileSync(path, 'utf8').replaceAll('\r\n', '\n') !== text) {
    console.error(`${path} doesn't match the source. Run: npm run manifest`);
    process.exitCode = 1;
  }
}
