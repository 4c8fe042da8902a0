import type { Context } from '@lit/context';
import { keepEarlyRequests } from './modules/context/early-requests.js';
import { TAB_CONTEXT, type TabContextOf } from './modules/shared/tab-context.js';
import type { TabHost } from './host/tab-host.js';

export type TabContext = TabContextOf<TabHost>;

/** The key by which content asks the nearest host for its tab: the string `tab-host/tab`. */
export const tabContext = TAB_CONTEXT as Context<'tab-host/tab', TabContext>;

keepEarlyRequests();
