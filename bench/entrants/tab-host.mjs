import { each } from '../content.mjs';

export default {
  id: 'tab-host',
  name: 'tab-host',
  script: '/dist/cdn/tab-host.js',
  tabSelector: 'tab-item',
  markup(tabs, { templates = false, reorderable = false } = {}) {
    const panel = templates ? 'template' : 'section';
    return `<tab-host label="Benchmark" ${reorderable ? 'reorderable' : ''}>
      ${each(tabs, ({ id, label }) => `<tab-item value="${id}">${label}</tab-item>`)}
      ${each(tabs, ({ id, content }) => `<${panel} slot="${id}">${content}</${panel}>`)}
    </tab-host>`;
  },
};
