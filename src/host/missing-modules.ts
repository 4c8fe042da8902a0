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

function warnOfMissingModules(core: Core): Part {
  const { host, children, modules, tabs } = core;
  const { elementProperties } = host.constructor as typeof TabHost;
  const needs = (module: string, use: string): void => {
    if (modules.list.some(({ name }) => name === module)) return;
    warn(host, `${use} is ignored. Add ${module} from "tab-host/modules" to modules.`);
  };
  let checkedChildren: unknown;
  return {
    hostUpdated() {
      for (const attribute of host.getAttributeNames()) {
        const name = attribute.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
        const { module } = (elementProperties.get(name) ?? {}) as PropertyOptions;
        const value: unknown = module && Reflect.get(host, name);
        if (module && value && value !== NEUTRAL[name]) needs(module, attribute);
      }
      const { bySlot } = children;
      if (bySlot === checkedChildren) return;
      checkedChildren = bySlot;
      if (children.hasPreload) needs('preload', 'preload');
      // A router's outlet may be large, so it isn't searched.
      const hasWrapped = !core.mode.outlet && bySlot.get('')?.some(holdsTab);
      if (hasWrapped) needs('wrappers', 'A tab inside another element');
      for (const [slot, module] of Object.entries(SLOTS)) {
        if (bySlot.has(slot) && !tabs.byValue.has(slot)) needs(module, `slot="${slot}"`);
      }
    },
  };
}

/** Warns once of each attribute or slot that the page uses while its module isn't listed. */
export const missingModules = createModule({ name: '', attach: warnOfMissingModules });
