import { each } from '../content.mjs';

export default {
  id: 'tab-host',
  name: 'tab-host',
  script: '/dist/cdn/tab-host.js',
  imports: ['tab-host'],
  tabSelector: 'tab-item',
  markup(tabs, { templates = false, attributes = '' } = {}) {
    const panel = templates ? 'template' : 'section';
    return `<tab-host label="Benchmark" ${attributes}>
      ${each(tabs, ({ id, label }) => `<tab-item value="${id}">${label}</tab-item>`)}
      ${each(tabs, ({ id, content }) => `<${panel} slot="${id}">${content}</${panel}>`)}
    </tab-host>`;
  },
};
