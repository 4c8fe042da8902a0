import type { CSSResult, ReactiveController } from 'lit';
import type { TabHost } from '../host/tab-host.js';
import type { Core } from './core.js';
import type { ItemTab } from './item-tab.js';

/** After the last tab, between the list and the `bar-end` slot, or at the end of the bar. */
export type BarPlace = 'track' | 'after-list' | 'end';

export type Split = [inBar: readonly ItemTab[], overflowing: readonly ItemTab[]];

/** What a module adds to one host: a controller's callbacks, and these hooks. */
export interface Part extends ReactiveController {
  /** Runs before the selection is decided. Offer a starting tab here, with `selection.wish()`. */
  beforeSelect?(): void;
  /** Adds to the bar's template. Return Lit's `nothing` for the other places. */
  renderAt?(place: BarPlace): unknown;
  /** Keeps some of the shown tabs out of the bar. */
  split?(shown: readonly ItemTab[]): Split;
  /** The values of panels to show beside the selected one. They don't count towards `max-panels`. */
  extraPanels?(): readonly string[];
  /**
   * Gets a click or a key on a tab before the core does. Return true to keep it from the core, and
   * call `preventDefault()` yourself if need be. Keys with Ctrl, Alt or Meta don't arrive. For an
   * arrow, Home or End, `step` is how many tabs onward the key would go.
   */
  takeInput?(event: MouseEvent | KeyboardEvent, tab: ItemTab, step?: number): boolean;
}

/** An input event from while code was loading, with the path that it had when it was dispatched. */
export type MissedEvent = readonly [event: Event, path: EventTarget[]];

/** The default export of a lazy part's file. Each host that needs the part makes an instance. */
export interface PartClass<Instance extends object = object> {
  new (core: Core, missed: MissedEvent[]): Instance;
  readonly styles?: readonly CSSResult[];
}

/** A part that a host makes only once it is needed. */
export interface LazyPart<Instance extends object = object> {
  /** Unique among all lazy parts. It is shown if the code fails to load. */
  readonly name: string;
  /** The class, or what `onDemand()` returns for a class that has to be fetched. */
  readonly code: PartClass<Instance> | { fetchFor(core: Core, lazy: LazyPart): void };
  /** Asked on each update. Without it, only `core.modules.use()` makes the part. */
  readonly isWanted?: (core: Core) => unknown;
  /** Set this if the class has `renderAt`, so that the bar's template keeps a place for it. */
  readonly renders?: boolean;
  /** Whether the bar waits a moment for the code, so that tabs don't show and then jump. */
  readonly movesTabs?: boolean;
}

export interface Module {
  /** The name that `tab-host/modules` exports it by. */
  readonly name: string;
  /** Modules run by this number, lowest first, and then by name. The default is 0. */
  readonly order?: number;
  /** Modules that are added along with this one. */
  readonly needs?: readonly TabModule[];
  /** Styles for every host that has the module. */
  readonly styles?: readonly CSSResult[];
  /** Runs as a host class is registered, before the page's elements upgrade. It may run more than once. */
  readonly beforeDefine?: () => void;
  /** The eager part. Runs in each host's constructor, where attributes can't be read yet. */
  readonly attach?: (core: Core) => Part | void;
  readonly lazy?: readonly LazyPart[];
}

declare const opaque: unique symbol;

/** An export of `tab-host/modules`. */
export interface TabModule {
  readonly [opaque]: true;
}

const created = new WeakSet<object>();

export function createModule(module: Module): TabModule {
  created.add(module);
  return module as unknown as TabModule;
}

const resolved = new WeakMap<object, Module[]>();

/**
 * A host class's modules and those that they need, in the order that they run.
 * A listed module replaces a built-in one of the same name.
 */
export function modulesOf(Host: typeof TabHost): Module[] {
  if (!resolved.has(Host)) {
    const listed = [Host.builtInModules, Host.modules].flatMap((list) => withNeeds(list));
    const unique = [...new Map(listed.map((module) => [module.name, module])).values()];
    unique.sort((a, b) => (a.order ?? 0) - (b.order ?? 0) || (a.name < b.name ? -1 : 1));
    resolved.set(Host, unique);
  }
  return resolved.get(Host) as Module[];
}

function withNeeds(list: readonly TabModule[] = []): Module[] {
  if (!Array.isArray(list)) throw new TypeError('modules must be an array.');
  return (list as Module[]).flatMap((module, index) => {
    if (created.has(module)) return [module, ...withNeeds(module.needs)];
    throw new TypeError(`modules[${index}] is not a module from "tab-host/modules".`);
  });
}
