// A router for #/inbox and #/inbox/3. The tabs remember where each was, and take it back there.
import { BOXES } from './messages.js';

const outlet = document.querySelector('#outlet');
const find = (selector) => outlet.querySelector(selector);
const create = (tag, properties) => Object.assign(document.createElement(tag), properties);
const titleOf = (box) => box[0].toUpperCase() + box.slice(1);
const show = (id) =>
  outlet.replaceChildren(document.importNode(document.getElementById(id).content, true));

function showList(box) {
  show('list');
  find('h2').textContent = titleOf(box);
  BOXES[box].forEach(([who, subject], index) => {
    const row = create('a', { href: `#/${box}/${index}`, textContent: subject });
    row.append(' ', create('small', { textContent: who }));
    find('.rows').append(row);
  });
}

function showMessage(box, [who, subject, text]) {
  show('message');
  find('a').href = `#/${box}`;
  find('a span').textContent = titleOf(box);
  find('h2').append(create('small', { textContent: who }), ' ', subject);
  find('p').textContent = text;
}

function route() {
  if (/^#?\/?$/.test(location.hash)) return location.replace('#/inbox');
  const [, box, index] = location.hash.match(/^#\/(\w+)(?:\/(\d*))?$/) ?? [];
  const messages = Object.hasOwn(BOXES, box) ? BOXES[box] : undefined;
  const hadFocus = outlet.matches(':focus-within');
  if (messages && !index) showList(box);
  else if (messages?.[index]) showMessage(box, messages[index]);
  else show('not-found');
  if (hadFocus) find('h2').focus({ preventScroll: true });
}

addEventListener('hashchange', route);
route();
