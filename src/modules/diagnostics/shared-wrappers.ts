import type { Core } from '../../core/core.js';
import { warn } from '../../dom/warn.js';

/**
 * Warns of each feature that is ignored because several tabs share one wrapper, and so can only be
 * slotted together.
 */
export function checkSharedWrappers({ host, tabs }: Core): void {
  const inOrder = [...tabs.byValue.values()];
  const sharing = inOrder.filter((tab, index) => tab.child === inOrder[index - 1]?.child);
  const [first] = sharing;
  if (!first) return;
  const features = {
    reorderable: host.reorderable,
    customizable: host.customizable,
    'overflow="more"': host.overflow === 'more',
    order: !host.reorderable && !host.customizable && tabs.userOrder.length,
    hiddenTabs: !host.customizable && tabs.userHidden.size,
    section: sharing.some((tab) => tab.section !== inOrder[inOrder.indexOf(tab) - 1]?.section),
  };
  for (const [name, isUsed] of Object.entries(features)) {
    if (!isUsed) continue;
    warn(
      host,
      `${name} is ignored: one <${first.child.localName}> holds several tabs, which can only be ` +
        'drawn together. Give each tab a wrapper of its own, or none.',
    );
  }
}
