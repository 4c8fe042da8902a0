import { each } from '../content.mjs';

export default {
  id: 'vaadin',
  name: 'Vaadin',
  package: '@vaadin/tabsheet',
  // Its built-in base styles need no theme.
  imports: ['@vaadin/tabsheet', '@vaadin/tabs'],
  tabSelector: 'vaadin-tab',
  markup: (tabs) => `<vaadin-tabsheet>
    <vaadin-tabs slot="tabs">
      ${each(tabs, ({ id, label }) => `<vaadin-tab id="${id}">${label}</vaadin-tab>`)}
    </vaadin-tabs>
    ${each(tabs, ({ id, content }) => `<div tab="${id}">${content}</div>`)}
  </vaadin-tabsheet>`,
};
