// The control page's behaviour, with no shadow root and no custom element.
const find = (selector) => document.querySelector(selector);
const [list, panel, menu] = ['tablist', 'tabpanel', 'menu'].map((role) => find(`[role=${role}]`));
const more = find('#more');
const original = [...list.children];

const nameOf = (tab) => tab.ariaLabel ?? tab.textContent;
const announce = (words) => (find('[aria-live]').textContent = words);

function select(chosen) {
  for (const tab of list.children) {
    tab.ariaSelected = tab === chosen;
    tab.tabIndex = tab === chosen ? 0 : -1;
  }
  panel.ariaLabel = nameOf(chosen);
  panel.textContent = `About ${nameOf(chosen)}`;
}

function choose(tab) {
  select(tab);
  tab.focus();
}

function move(tab, neighbour, side) {
  if (!neighbour) return announce(`${nameOf(tab)} can't move further`);
  tab[side](neighbour);
  const position = [...list.children].indexOf(tab) + 1;
  announce(`${nameOf(tab)} moved to position ${position} of ${list.children.length}`);
}

function setMenuOpen(isOpen) {
  menu.hidden = !isOpen;
  more.ariaExpanded = isOpen;
}

list.addEventListener('click', ({ target }) => choose(target.closest('[role=tab]')));

list.addEventListener('keydown', ({ key, shiftKey, target: tab }) => {
  const { nextElementSibling: next, previousElementSibling: previous } = tab;
  if (key === 'Delete') {
    if (next ?? previous) choose(next ?? previous);
    tab.remove();
  } else if (key === 'ArrowRight' || key === 'ArrowLeft') {
    const [neighbour, side] = key === 'ArrowRight' ? [next, 'before'] : [previous, 'after'];
    if (shiftKey) move(tab, neighbour, side);
    else if (neighbour) choose(neighbour);
  }
});

more?.addEventListener('click', () => {
  setMenuOpen(true);
  menu.firstElementChild.focus();
});

menu?.addEventListener('keydown', (event) => {
  const { key, target: entry } = event;
  event.preventDefault();
  if (key === 'End') menu.lastElementChild.focus();
  if (key !== 'Enter') return;
  const displaced = list.lastElementChild;
  const tab = displaced.cloneNode();
  tab.textContent = entry.textContent;
  entry.textContent = displaced.textContent;
  const byName = (a, b) => nameOf(a).localeCompare(nameOf(b));
  menu.append(...[...menu.children].sort(byName));
  displaced.replaceWith(tab);
  setMenuOpen(false);
  choose(tab);
});

find('#reset')?.addEventListener('click', () => {
  list.append(...original);
  announce('Tabs were reset');
});

select(list.firstElementChild);
