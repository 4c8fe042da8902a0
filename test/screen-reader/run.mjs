// Usage: run.mjs [firefox | chromium]... [words in a scenario's title]...
import { after, before, describe, it } from 'node:test';
import { stop } from '../../scripts/browser.mjs';
import { barScenarios } from './scenarios/bar.mjs';
import { changeScenarios } from './scenarios/changes.mjs';
import { featureScenarios } from './scenarios/features.mjs';
import { BROWSERS } from './support/browsers.mjs';
import { Desktop, installDesktop } from './support/desktop.mjs';
import { startOrca } from './support/orca.mjs';
import { controlPage, hostPage } from './support/pages.mjs';
import { startSite } from './support/site.mjs';
import { untilStarted } from './support/until.mjs';
import { User } from './support/user.mjs';

const given = process.argv.slice(2);
const named = given.filter((word) => word in BROWSERS);
const filters = given.filter((word) => !(word in BROWSERS));
const scenarios = [...barScenarios, ...changeScenarios, ...featureScenarios].filter(
  ({ title }) => !filters.length || filters.some((words) => title.includes(words)),
);
if (!scenarios.length) stop(`No scenario's title has: ${filters.join(', ')}`);

installDesktop();

for (const browser of named.length ? named : Object.keys(BROWSERS)) {
  describe(`Orca in ${browser}`, () => {
    let desktop, site, user;
    // The desktop's programs have process groups of their own, which a signal to ours would miss.
    const interrupt = () => desktop.close().finally(() => process.exit(1));

    before(async () => {
      desktop = new Desktop();
      for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, interrupt);
      await desktop.open();
      user = new User(desktop, await startOrca(desktop), (site = await startSite()));
      const program = BROWSERS[browser](desktop, site.url);
      await untilStarted(
        () => site.isOpen && user.speech.includes(' frame'),
        () => `Orca didn't find the page. It said: ${user.speech}\n${program.errors}`,
      );
    });

    after(async () => {
      site?.close();
      await desktop.close();
      for (const signal of ['SIGINT', 'SIGTERM']) process.off(signal, interrupt);
    });

    const play = (page, steps) => async (test) => {
      try {
        await user.open(page);
        await steps(user, browser);
      } finally {
        for (const line of user.transcript) test.diagnostic(line);
      }
    };

    for (const { title, bar, page = hostPage(bar), steps, control } of scenarios) {
      it(title, play(page, steps));
      if (control) it(`  control`, play(controlPage(bar), control === 'same' ? steps : control));
    }
  });
}
