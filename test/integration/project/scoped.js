import { TabHost, TabItem } from 'tab-host/elements';

const registry = new CustomElementRegistry();
registry.define('tab-item', TabItem);
registry.define('tab-host', TabHost);

export const attachScopedRoot = (element) =>
  element.attachShadow({ mode: 'open', customElementRegistry: registry });
