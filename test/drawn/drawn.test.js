// Checks what each engine draws: `npm run test:drawn -- [engine …]`.
import { deepEqual, equal } from 'node:assert/strict';
import { test } from 'node:test';
import { serve } from '../../scripts/static-server.mjs';
import { FAULTS } from './faults.js';
import { chosenEngines, launch } from './support/browsers.js';
import * as checks from './support/checks.js';
import { OPENERS, SamplesPage, VARIANTS } from './support/samples-page.js';
import { useTheSamples } from './use.js';

const BASICS = {
  'no label with room is cut': checks.cutLabels,
  'nothing overlaps or leaves its bar': checks.misplacedBoxes,
  'the indicator is painted, on its tab': checks.misplacedIndicators,
  'text has enough contrast': checks.faintTexts,
};

const AGREEMENT = {
  "boxes agree with Chromium's": checks.differentBoxes,
  "colours agree with Chromium's": checks.differentColors,
};

/** Chromium's captures of each variant. */
const references = {};

async function checkVariant(t, page, engine, variant) {
  await page.open(VARIANTS[variant]);
  const captures = [await page.captureBars()];
  for (const sample of Object.keys(OPENERS)) captures.push(await page.captureOpen(sample));
  references[variant] ??= captures;
  // Firefox 115 is only promised to be usable.
  const isCompared = !['chromium', 'firefox-115'].includes(engine);
  for (const [name, check] of Object.entries({ ...BASICS, ...(isCompared && AGREEMENT) })) {
    await t.test(`${variant}: ${name}`, () => {
      const faults = captures.flatMap((each, index) => check(each, references[variant][index]));
      equal(faults.join('\n'), '');
    });
  }
}

async function checkFault(page, { sample, css, check, reports }) {
  await page.open(`only=${sample}`);
  const sound = await page.captureBars();
  deepEqual(check(sound, sound), []);
  await page.browser.evaluate(
    (text) => document.head.insertAdjacentHTML('beforeend', `<style>${text}</style>`),
    css,
  );
  await page.call('settle');
  const faults = check(await page.captureBars(), sound);
  equal(
    faults.some((fault) => fault.includes(reports)),
    true,
    faults.join('\n'),
  );
}

for (const engine of new Set(['chromium', ...chosenEngines()])) {
  test(engine, async (t) => {
    const server = await serve('.');
    t.after(server.close);
    const page = new SamplesPage(await launch(engine), server.url);
    t.after(page.browser.close);

    for (const variant of Object.keys(VARIANTS)) await checkVariant(t, page, engine, variant);
    await useTheSamples(t, page);
    for (const [name, fault] of engine === 'chromium' ? Object.entries(FAULTS) : []) {
      await t.test(`the checks notice ${name}`, () => checkFault(page, fault));
    }
  });
}
