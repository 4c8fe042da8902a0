/** A list and its detail screen, which take turns in one panel. `onToggle` hears of each turn. */
export function detailScreen(list, detail, onToggle) {
  let opener;

  function toggle(isOpen) {
    list.hidden = isOpen;
    detail.hidden = !isOpen;
    onToggle?.(isOpen);
  }

  detail.querySelector('.back').addEventListener('click', () => {
    toggle(false);
    opener.focus();
  });

  return {
    openFrom(row) {
      opener = row;
      toggle(true);
      detail.querySelector('h2').focus();
    },
    close: () => toggle(false),
  };
}
