import { each } from '../content.mjs';

const tab = ({ id, label, isFirst }) =>
  `<button type="button" id="${id}" role="tab" ${isFirst ? 'aria-selected="true"' : 'tabindex="-1"'}>${label}</button>`;

const panel = ({ id, content, isFirst }) =>
  `<div role="tabpanel" aria-labelledby="${id}" ${isFirst ? '' : 'hidden'}>${content}</div>`;

export default {
  id: 'github',
  name: 'GitHub (unstyled)',
  package: '@github/tab-container-element',
  isUnstyled: true,
  imports: ['@github/tab-container-element'],
  tabSelector: 'button[role=tab]',
  markup: (tabs) => `<tab-container>${each(tabs, tab)}${each(tabs, panel)}</tab-container>`,
};
