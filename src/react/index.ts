'use client';

import '../index.js';

export { TabHost, type TabHostProps } from './tab-host.js';
export { TabItem, type TabItemProps } from './tab-item.js';
export { TabPanel, type TabPanelProps } from './tab-panel.js';
export { useTab, type TabState } from './use-tab.js';
