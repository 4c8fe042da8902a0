import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { makeTabs, smallPanel } from '../content.mjs';
import { rootFolder } from '../harness/paths.mjs';

const gzippedKilobytes = (path) =>
  gzipSync(readFileSync(join(rootFolder, path)), { level: 9 }).length / 1000;

export const pageSize = {
  id: 'page-size',
  title: 'Gzipped script and CSS that a 12-tab page fetches',
  unit: 'kB',
  limit: 16,
  aim: 14,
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

export const classicSize = {
  id: 'classic-size',
  inspect: () => [
    {
      title: 'The classic script, gzipped',
      value: gzippedKilobytes('dist/cdn/tab-host.global.js'),
      unit: 'kB',
      limit: 32,
    },
  ],
};
