import { each } from '../content.mjs';

const panel = ({ id, content, isFirst }) =>
  `<wa-tab-panel name="${id}" ${isFirst ? 'active' : ''}>${content}</wa-tab-panel>`;

export default {
  id: 'web-awesome',
  name: 'Web Awesome',
  package: '@awesome.me/webawesome',
  imports: [
    '@awesome.me/webawesome/dist/styles/themes/default.css',
    '@awesome.me/webawesome/dist/components/tab-group/tab-group.js',
  ],
  tabSelector: 'wa-tab',
  markup: (tabs) => `<wa-tab-group>
    ${each(tabs, ({ id, label }) => `<wa-tab panel="${id}">${label}</wa-tab>`)}
    ${each(tabs, panel)}
  </wa-tab-group>`,
};
