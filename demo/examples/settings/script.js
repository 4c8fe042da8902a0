import './unsaved.js';

const form = document.querySelector('form');
const status = form.querySelector('output');

// Plain panels stay in the DOM, so the form has their fields whether or not they were opened.
form.addEventListener('submit', (event) => {
  event.preventDefault();
  const settings = new FormData(form);
  const count = [...settings].length;
  status.value = `Saved ${count} values for ${settings.get('device')}`;
});

form.addEventListener('input', () => (status.value = status.defaultValue));
