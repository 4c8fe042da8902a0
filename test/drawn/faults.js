import * as checks from './support/checks.js';

/** Faults to put into a sample, to show that each check can fail. Most are ones that we have had. */
export const FAULTS = {
  'a label whose width is rounded down': {
    sample: 'top',
    css: 'tab-item::part(label) { max-width: calc(100% - 32.1px) }',
    check: checks.cutLabels,
    reports: 'is cut',
  },
  'a long label with no ellipsis': {
    sample: 'too long',
    css: 'tab-item::part(label) { text-overflow: clip }',
    check: checks.cutLabels,
    reports: 'has no ellipsis',
  },
  'a badge on its label': {
    sample: 'marks',
    css: 'tab-item::part(badge) { margin-left: -30px }',
    check: checks.misplacedBoxes,
    reports: 'overlaps',
  },
  'tabs that leave their bar': {
    sample: 'top',
    css: 'tab-item { translate: 0 8px }',
    check: checks.misplacedBoxes,
    reports: 'leaves its box',
  },
  'an indicator whose colour is invalid': {
    sample: 'top',
    css: 'tab-host { --tab-indicator-color: unknown(red, blue) }',
    check: checks.misplacedIndicators,
    reports: 'no indicator',
  },
  'an indicator on the wrong tab': {
    sample: 'top',
    css: 'tab-host::part(indicator) { translate: 80px }',
    check: checks.misplacedIndicators,
    reports: 'not on its tab',
  },
  'pale text on a white card': {
    sample: 'card',
    css: 'tab-host { color: #ddd; --tab-indicator-color: #fff }',
    check: checks.faintTexts,
    reports: 'has a contrast of',
  },
  'a rail whose icons are beside their labels': {
    sample: 'rail',
    css: 'tab-host { --tab-icon-position: initial }',
    check: checks.differentBoxes,
    reports: "Photos's icon",
  },
  'an accent of another colour': {
    sample: 'top',
    css: 'tab-host { --tab-accent: #0b3fb0 }',
    check: checks.differentColors,
    reports: 'the indicator',
  },
};
