// What every entrant is given to show. `data-panel` lets one check serve them all.

const times = (count, write) => Array.from({ length: count }, (_, index) => write(index));

export const smallPanel = (index) => `<p data-panel="${index}">This is panel ${index}.</p>`;

export function tablePanel(index) {
  const cells = (row) => times(6, (column) => `<td>Cell ${index}.${row}.${column}</td>`).join('');
  const rows = times(300, (row) => `<tr>${cells(row)}</tr>`).join('');
  return `<table data-panel="${index}"><tbody>${rows}</tbody></table>`;
}

export const makeTabs = (count, panel, prefix = 'tab') =>
  times(count, (index) => ({
    id: `${prefix}-${index}`,
    label: `Tab ${index}`,
    content: panel(index),
    isFirst: index === 0,
  }));

/** Tabs for many hosts in one page. Some entrants pair by `id`, so none repeats. */
export const makeGroups = (hosts, count) =>
  times(hosts, (host) => makeTabs(count, smallPanel, `host-${host}`));

export const each = (tabs, write) => tabs.map(write).join('');
