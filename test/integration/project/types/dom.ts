import 'tab-host';
import 'tab-host/cloak.css';
import type { TabSource } from 'tab-host/elements';

const host = document.createElement('tab-host');
host.placement = 'bottom';
// @ts-expect-error a misspelled keyword
host.placement = 'botom';
// @ts-expect-error read-only
document.createElement('tab-item').selected = true;

host.addEventListener('tab-change', ({ detail }) => {
  host.title = detail.source satisfies TabSource;
  // @ts-expect-error another event's detail
  host.order = detail.order;
});
