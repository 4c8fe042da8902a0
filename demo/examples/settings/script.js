import './unsaved.js';

const form = document.querySelector('form');

// Plain panels stay in the DOM, so the form has their fields whether or not they were opened.
form.addEventListener('submit', (event) => {
  event.preventDefault();
  const settings = new FormData(form);
  const count = [...settings].length;
  form.querySelector('output').value = `Saved ${count} values for ${settings.get('device')}`;
});
