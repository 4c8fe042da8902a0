import type { TabLabels } from '../../model/labels.js';

/**
 * The languages that have been added. They are kept on the global object, because a language's
 * script shares no module with the elements' script, and may run before it.
 */
export interface Languages {
  readonly byTag: Map<string, TabLabels>;
  /** The labels for an element's nearest `lang`, if that language has been added. */
  labelsFor(element: Element): TabLabels | undefined;
}

export const LANGUAGES = Symbol.for('tab-host.languages');

/** Fired on the global object when a language is added, or a `lang` has changed. */
export const LANGUAGE_CHANGE = 'tab-host:languagechange';

export const languages = (): Languages | undefined =>
  (globalThis as { [LANGUAGES]?: Languages })[LANGUAGES];
