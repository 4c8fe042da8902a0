import type { Core } from '../core/core.js';
import { createModule, type Part } from '../core/module.js';
import { flatChildren, isElement } from '../dom/flat-tree.js';
import type { PropertyOptions } from '../dom/property.js';
import { warn } from '../dom/warn.js';
import { isHost } from '../item/protocol.js';
import { TabItem } from '../item/tab-item.js';
import type { TabHost } from './tab-host.js';

/** An attribute with one of these values, or with a falsy one, doesn't need its module. */
const NEUTRAL: Record<PropertyKey, unknown> = {
  placement: 'top',
  scroller: 'page',
  transition: 'none',
  overflow: 'scroll',
  print: 'selected',
  maxTabs: Infinity,
};

const SLOTS = { 'bar-action': 'action', 'bar-menu': 'action', 'bar-accessory': 'accessory' };

const holdsTab = (node: Node): boolean =>
  node instanceof TabItem ||
  (isElement(node) && !isHost(node) && flatChildren(node).some(holdsTab));

function warnOfMissingModules({ host, children, modules, tabs }: Core): Part {
  const check = (module: string, use: string, isUsed: () => unknown): void => {
    if (modules.list.some(({ name }) => name === module) || !isUsed()) return;
    warn(host, `${use} is ignored. Add ${module} from "tab-host/modules" to modules.`);
  };
  let checkedChildren: unknown;
  return {
    hostUpdated() {
      for (const [name, options] of (host.constructor as typeof TabHost).elementProperties) {
        const { module, attribute = name } = options as PropertyOptions;
        const isUsed = (): unknown => {
          const value: unknown = host.hasAttribute(attribute as string) && Reflect.get(host, name);
          return value && value !== NEUTRAL[name];
        };
        if (module) check(module, attribute as string, isUsed);
      }
      const { bySlot } = children;
      if (bySlot === checkedChildren) return;
      checkedChildren = bySlot;
      check('preload', 'preload', () => children.hasPreload);
      check('wrappers', 'A tab inside another element', () => bySlot.get('')?.some(holdsTab));
      for (const [slot, module] of Object.entries(SLOTS)) {
        check(module, `slot="${slot}"`, () => bySlot.has(slot) && !tabs.byValue.has(slot));
      }
    },
  };
}

/** Warns once of each attribute or slot that the page uses while its module isn't listed. */
export const missingModules = createModule({ name: '', attach: warnOfMissingModules });
