import type { TabLabels } from '../../model/labels.js';

/**
 * All that hosts know of languages. It is on the global object, because a language's script may come
 * before the elements' and shares no module with it.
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
