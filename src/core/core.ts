import type { ReactiveController } from 'lit';
import { fillSlots, isHiddenByCss } from '../dom/slots.js';
import { warn } from '../dom/warn.js';
import type { TabHost } from '../host/tab-host.js';
import { Arrangement } from '../model/arrangement.js';
import { PanelCache } from '../model/panel-cache.js';
import { isUsers, Selection } from '../model/selection.js';
import { TabKeys, type TabKey } from '../model/tab-keys.js';
import { renameKeys, type Renames } from '../model/tab.js';
import { Actions } from './actions.js';
import { BarGeometry } from './bar/geometry.js';
import { listenToTabs } from './bar/input.js';
import { Placement } from './bar/placement.js';
import { TabRoles } from './bar/tab-roles.js';
import { TabStrip } from './bar/tab-strip.js';
import { Children } from './children/children.js';
import type { CoreEvents } from './core-events.js';
import type { ItemTab } from './item-tab.js';
import { TABS, type Links, type Mode } from './mode.js';
import { ModuleRunner } from './module-runner.js';
import type { Module } from './module.js';
import { Notices } from './notices.js';
import { watchEdits } from './panels/edits.js';
import { Panels } from './panels/panels.js';
import type { View } from './view.js';
import { Wording } from './wording.js';

/** What modules leave for each other. They declare its fields; the core never reads it. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface SharedState {}

type Listener<Type extends keyof CoreEvents> = (...details: CoreEvents[Type]) => void;

/** One host's model and controllers, kept off its public API, and the order in which they run. */
export class Core implements ReactiveController {
  readonly tabs = new Arrangement<ItemTab>();
  readonly selection = new Selection();
  readonly cache = new PanelCache();
  readonly keys = new TabKeys();
  selectedKey?: TabKey;
  /** The tab that was selected before the current update, if this update leaves it. */
  switchedFrom?: TabKey;
  /** Filled by the first render. */
  readonly view = {} as View;
  readonly shared: SharedState = {};
  links?: Links;
  /** A module replaces this to give the host another mode. */
  pickMode = (): Mode => TABS;

  readonly children: Children;
  readonly wording: Wording;
  readonly actions: Actions;
  readonly modules: ModuleRunner;
  readonly placement: Placement;
  readonly strip: TabStrip;
  readonly roles: TabRoles;
  readonly geometry: BarGeometry;
  readonly panels: Panels;
  readonly notices: Notices;

  readonly #listeners: { [Type in keyof CoreEvents]?: Listener<Type>[] } = {};

  constructor(
    readonly host: TabHost,
    modules: readonly Module[],
    readonly flush: () => void,
  ) {
    this.tabs.isUnseen = ({ item, wrappers }) => isHiddenByCss(item, wrappers);
    host.addController(this);
    this.children = new Children(this);
    this.wording = new Wording(this);
    this.actions = new Actions(this);
    this.modules = new ModuleRunner(this, modules);
    this.placement = new Placement(this);
    this.strip = new TabStrip(this);
    this.roles = new TabRoles(this);
    this.geometry = new BarGeometry(this);
    this.panels = new Panels(this);
    this.notices = new Notices(this);
    listenToTabs(this);
    watchEdits(this);
    this.modules.attach();
  }

  get mode(): Mode {
    return this.pickMode();
  }

  get selectedTab(): ItemTab | undefined {
    return this.tabs.byValue.get(this.selection.selected);
  }

  on<Type extends keyof CoreEvents>(type: Type, listener: Listener<Type>): void {
    ((this.#listeners[type] ??= []) as Listener<Type>[]).push(listener);
  }

  emit<Type extends keyof CoreEvents>(type: Type, ...details: CoreEvents[Type]): void {
    this.#listeners[type]?.forEach((listener) => listener(...details));
  }

  /**
   * Called when the page changes the `value` of existing tabs. Moves what is kept by value to the
   * new values.
   */
  rename(renames: Renames): void {
    for (const each of [this.keys, this.selection, this.cache]) each.rename(renames);
    renameKeys(this.panels.frames, renames);
    this.emit('rename', renames);
  }

  /** Fills `view` with the rendered elements that have a `data-view` name. */
  findView(): void {
    if (this.view.bar?.isConnected) return;
    for (const element of this.host.renderRoot.querySelectorAll<HTMLElement>('[data-view]')) {
      Object.assign(this.view, { [element.dataset.view as string]: element });
    }
  }

  updateNow = (): void => {
    this.host.requestUpdate();
    this.flush();
  };

  /**
   * Before the render: decides the selected tab, the attached panels and which tabs are in the bar.
   */
  hostUpdate(): void {
    const { host, tabs, selection, cache, children, modules } = this;
    children.sync();
    selection.isOptional = this.mode.followsUrl;
    for (const part of modules.parts) part.beforeSelect?.();
    this.notices.change = selection.settle(tabs, children.areArriving) ?? this.notices.change;
    this.#noteSwitch();
    this.actions.settle();
    modules.makeWantedParts();
    const extras = modules.parts.flatMap((part) => part.extraPanels?.() ?? []);
    if (!cache.settle(tabs.byValue, selection.selected, host.maxPanels, extras)) {
      warn(host, `keep-alive tabs fill max-panels="${host.maxPanels}", so it is exceeded.`);
    }
    this.strip.arrange();
  }

  /** After the render: slots the tabs and panels, and writes their roles. */
  hostUpdated(): void {
    this.findView();
    fillSlots(this.view.bar);
    this.roles.update();
    this.panels.update(this.notices.change);
    this.geometry.measureSoon(isUsers(this.notices.change?.source));
  }

  #noteSwitch(): void {
    const { keys, selectedKey: former, selection, tabs } = this;
    keys.keepOnly(tabs.byValue);
    this.selectedKey = selection.selected ? keys.of(selection.selected) : undefined;
    this.switchedFrom = former === this.selectedKey ? undefined : former;
  }
}
