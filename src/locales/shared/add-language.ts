import {
  LANGUAGE_CHANGE,
  LANGUAGES,
  languages,
  type Languages,
} from '../../modules/languages/registry.js';
import type { TabLabels } from '../../model/labels.js';

/** These tags never fall back to `zh`, whose labels are in the Simplified script. */
const TRADITIONAL_CHINESE = /^zh[-_](hant|tw|hk|mo)(?![a-z])/;

const tellHosts = (): unknown => globalThis.dispatchEvent?.(new Event(LANGUAGE_CHANGE));

function createLanguages(): Languages {
  const byTag = new Map<string, TabLabels>();
  let observer: MutationObserver | undefined;

  /** Also watches each tree on the way for a change of `lang`. */
  function langOf(element: Element): string {
    const root = element.getRootNode() as Partial<ShadowRoot> & Node;
    observer ??= new MutationObserver(tellHosts);
    observer.observe(root, { subtree: true, attributeFilter: ['lang'] });
    const lang = element.closest('[lang]')?.getAttribute('lang');
    return lang ?? (root.mode && root.host ? langOf(root.host) : '');
  }

  return {
    byTag,
    labelsFor(element) {
      const tag = langOf(element).trim().toLowerCase();
      if (TRADITIONAL_CHINESE.test(tag)) return byTag.get('zh-hant');
      return byTag.get(tag) ?? byTag.get(tag.replace(/[-_].*/, ''));
    },
  };
}

/** Adds a language for every host, whether or not the elements have loaded. */
export function addLanguage(tag: string, labels: TabLabels): void {
  const all = languages() ?? createLanguages();
  Object.assign(globalThis, { [LANGUAGES]: all });
  all.byTag.set(tag, labels);
  tellHosts();
}
