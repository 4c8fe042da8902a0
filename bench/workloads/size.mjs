import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzippedSize, upFrontFiles } from '../../scripts/plain-page.mjs';
import { makeTabs, smallPanel } from '../content.mjs';
import { appOf } from '../harness/app-of.mjs';
import { rootFolder } from '../harness/paths.mjs';

const gzippedKilobytes = (path) => gzippedSize([readFileSync(join(rootFolder, path))]) / 1000;

export const pageSize = {
  id: 'page-size',
  title: 'Gzipped script and CSS that a 12-tab page fetches',
  unit: 'kB',
  limit: 30,
  aim: 18,
  async compare({ lab, entrants }) {
    const count = 12;
    const sizes = new Map();
    for (const entrant of entrants) {
      const stage = await lab.open(entrant, entrant.markup(makeTabs(count, smallPanel)));
      // Using the tabs brings in any code that was put off until then.
      await stage.meter.rest();
      await stage.hover(1);
      await stage.meter.measure(() => stage.mouse.click());
      await stage.expect({ count, panel: 1 });
      const total = [...stage.fetched].reduce((sum, path) => sum + gzippedKilobytes(path), 0);
      sizes.set(entrant, { total });
      await stage.close();
    }
    return sizes;
  },
};

export const bundledSize = {
  id: 'bundled-size',
  title: 'Gzipped script and CSS up front, through esbuild with splitting',
  unit: 'kB',
  limit: 31,
  aim: 20,
  async compare({ entrants }) {
    const sizes = new Map();
    for (const entrant of entrants) {
      const files = await upFrontFiles(appOf(entrant));
      sizes.set(entrant, { total: gzippedSize(files) / 1000 });
    }
    return sizes;
  },
};

export const classicSize = {
  id: 'classic-size',
  inspect: () => [
    {
      title: 'The classic script, gzipped',
      value: gzippedKilobytes('dist/cdn/tab-host.global.js'),
      unit: 'kB',
    },
  ],
};
