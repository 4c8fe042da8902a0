import type { Context } from '@lit/context';
import type { TabHost } from '../../host/tab-host.js';
import type { TabItem } from '../../item/tab-item.js';

/** What content knows of the tab that it is in. */
export interface TabContextOf<HostElement = TabHost> {
  /** The tab of this panel. In the outlet, the selected tab. */
  readonly value: string;
  /** Whether this panel is the selected one, and so is each panel around it. */
  readonly showing: boolean;
  /** The tab's element, or `null` while there is none. */
  readonly item: TabItem | null;
  readonly host: HostElement;
  /** With `navigation`: the last URL that belonged to this tab, as path, query and hash. */
  readonly url: string | undefined;
}

export const TAB_CONTEXT = 'tab-host/tab' as Context<'tab-host/tab', TabContextOf>;

/**
 * The context protocol's event for announcing a new provider. `@lit/context` doesn't export its
 * class.
 */
export const hostArrived = (host: Element): Event =>
  Object.assign(new Event('context-provider', { bubbles: true, composed: true }), {
    context: TAB_CONTEXT,
    contextTarget: host,
  });

export const isSameTab = <Tab extends object>(a: Tab, b?: Tab): boolean =>
  Object.entries(a).every(([field, value]) => value === b?.[field as keyof Tab]);

/**
 * The key of a host's `TabReader`. A registered symbol, so that hosts from two copies of the
 * package can nest.
 */
export const tabReader = Symbol.for('tab-host.tabReader');

/** What a host tells the hosts inside it, and React. */
export interface TabReader {
  /** Called whenever an answer may have changed. */
  readonly watchers: Set<() => void>;
  /** The state of the panel with this `slot`. An empty string means the outlet. */
  read(slot: string): TabContextOf;
  /**
   * A child's `slot` if it is a panel, an empty string if it is in the outlet, and otherwise
   * `undefined`.
   */
  slotOf(child: Element): string | undefined;
}

export const readerOf = (element: object): TabReader | undefined =>
  (element as { [tabReader]?: TabReader })[tabReader];
