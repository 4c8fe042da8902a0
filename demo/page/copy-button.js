const NOTICE_MS = 2000;

/** Makes `button` copy the text of the element that `getCode` returns. */
export function copyOnClick(button, getCode) {
  const label = button.querySelector('span');
  let timer;
  button.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(getCode().textContent);
      label.textContent = 'Copied';
    } catch {
      // There is no clipboard on plain HTTP, or without permission. The visitor can still copy.
      getSelection().selectAllChildren(getCode());
      label.textContent = 'Selected';
    }
    clearTimeout(timer);
    timer = setTimeout(() => (label.textContent = 'Copy'), NOTICE_MS);
  });
}
