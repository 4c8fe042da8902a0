// A bar is `{ tabs, attributes?, extra? }`. A tab is its name, or `{ name, icon, badge, … }`.

const ICON = '<svg slot="icon" aria-hidden="true" width="20" height="20"><circle r="20" /></svg>';

const tabsOf = (bar) => bar.tabs.map((tab) => (typeof tab === 'string' ? { name: tab } : tab));

const attribute = (name, value) => (value ? ` ${name}="${value}"` : '');

function contentOf({ name, icon, href }) {
  const label = href ? `<a href="${href}">${name}</a>` : name;
  return (icon ? ICON : '') + (icon === 'only' ? '' : label);
}

export function hostPage(bar) {
  const items = tabsOf(bar).map((tab) => {
    const attributes = [
      attribute('value', tab.name),
      attribute('aria-label', tab.icon === 'only' && tab.name),
      ...['badge', 'section', 'closable'].map((name) => attribute(name, tab[name])),
    ];
    const panel = tab.href ? '' : `<div slot="${tab.name}">About ${tab.name}</div>`;
    return `<tab-item${attributes.join('')}>${contentOf(tab)}</tab-item>${panel}`;
  });
  return `
    <tab-host label="Fruit" ${bar.attributes ?? ''}>${items.join('')}${bar.extra ?? ''}</tab-host>
    <script>
      document.querySelector('tab-host').addEventListener('tab-close', ({ target, detail }) => {
        target.querySelector('[value=' + detail.value + ']').remove();
      });
    </script>`;
}

function controlLinks(bar) {
  const links = tabsOf(bar).map(({ name, href, badge, section }) => {
    const description = [badge, section].filter(Boolean).join(', ');
    return `<a href="${href}"${attribute('aria-description', description)}>${name}</a>`;
  });
  return `<nav aria-label="Fruit">${links.join(' ')}</nav>${bar.extra}`;
}

/** The same bar in plain elements, after the WAI-ARIA patterns: what Orca can do at best. */
export function controlPage(bar) {
  const tabs = tabsOf(bar);
  if (tabs[0].href) return controlLinks(bar);
  const inBar = bar.inBar ?? tabs.length;
  const buttons = tabs.slice(0, inBar).map((tab) => {
    const name = attribute('aria-label', tab.icon === 'only' && tab.name);
    const description = tab.section ?? (tab.closable && 'Press Delete to close');
    const badge = tab.badge ? ` <span>${tab.badge}</span>` : '';
    const attributes = name + attribute('aria-description', description);
    return `<button role="tab"${attributes}>${contentOf(tab)}${badge}</button>`;
  });
  const entries = tabs
    .slice(inBar)
    .map(({ name }) => `<div role="menuitem" tabindex="-1">${name}</div>`);
  const more = `
    <button id="more" aria-haspopup="menu" aria-expanded="false">More</button>
    <div role="menu" aria-label="More" hidden>${entries.join('')}</div>`;
  return `
    <div role="tablist" aria-label="Fruit" style="display: flex">${buttons.join('')}</div>
    ${entries.length ? more : ''}
    ${bar.attributes?.includes('customizable') ? '<button id="reset">Reset</button>' : ''}
    <div aria-live="polite" aria-atomic="true"></div>
    <div role="tabpanel" tabindex="0"></div>
    <script type="module" src="/test/screen-reader/support/control.js"></script>`;
}
