import type { Core } from '../../core/core.js';
import { windowOf } from '../../dom/listen.js';
import { Surveyor, type Survey } from '../../dom/surveyor.js';

const hasBox = (element: Element): boolean =>
  !/^(contents|none|)$/.test(getComputedStyle(element).display);

/**
 * Sets `display: contents` on each wrapper that the host's styles can't reach, or that the page's
 * styles give a box. An element that no longer wraps a tab gets its box back.
 */
export function unboxWrappers(core: Core): void {
  const { host, children, tabs } = core;
  const unboxed = new Set<HTMLElement>();
  const survey: Survey = () => {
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
  const hostUpdated = (): void => {
    if (children.wrappers.size || unboxed.size) Surveyor.of(windowOf(host))?.inNextFrame(survey);
  };
  host.addController({ hostUpdated });
  // A wrapper that the page shows again may have got its box back, and the bar resizes then.
  core.on('measure', hostUpdated);
}
