import { each } from '../content.mjs';

export default {
  id: 'spectrum',
  name: 'Spectrum',
  package: '@spectrum-web-components/tabs',
  imports: [
    '@spectrum-web-components/theme/sp-theme.js',
    '@spectrum-web-components/theme/theme-light.js',
    '@spectrum-web-components/theme/scale-medium.js',
    '@spectrum-web-components/tabs/sp-tabs.js',
    '@spectrum-web-components/tabs/sp-tab.js',
    '@spectrum-web-components/tabs/sp-tab-panel.js',
  ],
  // An app has one theme around everything, so setting it up is no part of a mount.
  wrap: (stage) => `<sp-theme system="spectrum" color="light" scale="medium">${stage}</sp-theme>`,
  tabSelector: 'sp-tab',
  markup: (tabs) => `<sp-tabs label="Benchmark" selected="${tabs[0].id}">
    ${each(tabs, ({ id, label }) => `<sp-tab label="${label}" value="${id}"></sp-tab>`)}
    ${each(tabs, ({ id, content }) => `<sp-tab-panel value="${id}">${content}</sp-tab-panel>`)}
  </sp-tabs>`,
};
