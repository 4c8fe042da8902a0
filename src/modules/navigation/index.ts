import { overflows } from '../../core/bar/scrolling.js';
import type { Core } from '../../core/core.js';
import { tabOf } from '../../core/item-tab.js';
import { TABS } from '../../core/mode.js';
import { createModule, type LazyPart } from '../../core/module.js';
import { listenInside, swallow } from '../../dom/listen.js';
import { onDemand } from '../shared/loading/on-demand.js';
import { LINKS } from './links-mode.js';
import type Navigation from './navigation.js';

const routing: LazyPart<Navigation> = {
  name: 'navigation',
  code: onDemand(() => import('./navigation.js')),
  isWanted: ({ host }) => host.navigation,
};

/**
 * The first click of a double click may have loaded this page. If the bar scrolls, another tab may
 * now be under the pointer, so ignore the second click.
 */
function ignoreClicksFromLastPage(core: Core): void {
  const { host, view } = core;
  let hasHadFirstClick = false;
  listenInside(host, ['click'], (click) => {
    hasHadFirstClick ||= click.detail === 1;
    if (hasHadFirstClick || !click.detail || !host.navigation || !overflows(view)) return;
    const tab = tabOf(core, click);
    if (tab && tab !== core.selectedTab) swallow(click);
  });
}

function attach(core: Core): void {
  const { host, modules, shared } = core;
  core.pickMode = () => (host.navigation ? LINKS : TABS);
  core.on('set', () => {
    shared.lastSet = { href: globalThis.location?.href };
    // Update even if `value` is unchanged: setting it overrides the current URL.
    if (host.navigation) host.requestUpdate();
  });
  core.on('reset', () => {
    if (host.remember) modules.use(routing, (part) => part.forget());
  });
  ignoreClicksFromLastPage(core);
}

/** The `navigation` and `remember` attributes, and a tab's `match`. */
export const navigation = createModule({ name: 'navigation', attach, lazy: [routing] });
