/** A list and its detail screen, which take turns in one panel. `onToggle` hears of each turn. */
export function detailScreen(list, detail, onToggle) {
  let opener;
  /** Whether the screens have changed places since the last single click began. */
  let hasJustTurned = false;

  function toggle(isOpen) {
    list.hidden = isOpen;
    detail.hidden = !isOpen;
    hasJustTurned = true;
    onToggle?.(isOpen);
  }

  // The second click of a double click lands on the new screen, which the user hasn't seen yet.
  addEventListener(
    'click',
    (event) => {
      if (event.detail < 2) hasJustTurned = false;
      else if (hasJustTurned) event.stopPropagation();
    },
    { capture: true },
  );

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
