const form = document.querySelector('form');
const host = document.querySelector('tab-host');
const dialog = document.querySelector('dialog');
const fields = [...form.querySelectorAll('input, textarea')];

const isChanged = (field) =>
  /checkbox|radio/.test(field.type)
    ? field.checked !== field.defaultChecked
    : field.value !== field.defaultValue;

/** Resolves to whether the user gave the changes up. */
async function askToDiscard() {
  dialog.returnValue = '';
  dialog.showModal();
  await new Promise((resolve) => dialog.addEventListener('close', resolve, { once: true }));
  const discards = dialog.returnValue === 'discard';
  if (discards) form.reset();
  return discards;
}

// The switch waits for the answer, and `false` refuses it.
host.addEventListener('tab-select', (event) => {
  if (fields.some(isChanged)) event.waitUntil(askToDiscard());
});

// What was saved is what a reset returns to.
form.addEventListener('submit', () => {
  for (const field of fields) {
    field.defaultValue = field.value;
    field.defaultChecked = field.checked;
  }
});
