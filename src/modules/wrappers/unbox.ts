import type { Core } from '../../core/core.js';
import type { Survey } from '../../dom/surveyor.js';

/**
 * Takes the box from each wrapper that the host's styles can't reach, or that the page's styles give
 * one. Returns the survey for that. An element that no longer wraps a tab gets its box back.
 */
export function unboxWrappers({ tabs }: Core): Survey {
  const unboxed = new Set<HTMLElement>();
  const hasBox = (each: Element): boolean =>
    !/^(contents|none|)$/.test(getComputedStyle(each).display);
  return () => {
    const wrappers = new Set(tabs.all.flatMap((tab) => tab.wrappers as HTMLElement[]));
    const boxed = [...wrappers].filter(hasBox);
    return () => {
      for (const each of unboxed) {
        const isFreed = !wrappers.has(each) && unboxed.delete(each);
        if (isFreed && each.style.display === 'contents') each.style.display = '';
      }
      for (const each of boxed) {
        each.style.display = 'contents';
        unboxed.add(each);
      }
    };
  };
}
