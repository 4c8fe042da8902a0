import { each } from '../content.mjs';

const tab = ({ id, label, isFirst }) =>
  `<md-primary-tab id="${id}" aria-controls="${id}-panel" ${isFirst ? 'active' : ''}>${label}</md-primary-tab>`;

const panel = ({ id, content, isFirst }) =>
  `<div id="${id}-panel" role="tabpanel" aria-labelledby="${id}" ${isFirst ? '' : 'hidden'}>${content}</div>`;

/** Material has only a bar, and leaves panels to the page. This is the least a page can do. */
function switchPanels() {
  let shown;
  document.addEventListener('change', ({ target }) => {
    (shown ?? document.querySelector('[role=tabpanel]')).hidden = true;
    shown = document.getElementById(target.activeTab.getAttribute('aria-controls'));
    shown.hidden = false;
  });
}

export default {
  id: 'material',
  name: 'Material',
  package: '@material/web',
  imports: ['@material/web/tabs/tabs.js', '@material/web/tabs/primary-tab.js'],
  pageScript: switchPanels,
  tabSelector: 'md-primary-tab',
  markup: (tabs) =>
    `<md-tabs aria-label="Benchmark">${each(tabs, tab)}</md-tabs>${each(tabs, panel)}`,
};
