import { cartTotal, emptyCart } from './cart.js';
import { formatPrice } from './products.js';

const host = document.querySelector('tab-host');
const dialog = document.querySelector('dialog');
const quickAdd = host.querySelectorAll('[slot=bar-action], [slot=bar-menu]');
const checkout = document.querySelector('#checkout-button').content.firstElementChild;

host.addEventListener('tab-change', ({ detail }) => {
  if (detail.value === 'cart') {
    for (const button of quickAdd) button.remove();
    host.append(checkout);
  } else if (detail.previous === 'cart') {
    checkout.replaceWith(...quickAdd);
  }
});

checkout.addEventListener('click', () => {
  const total = cartTotal();
  dialog.querySelector('p').textContent = total
    ? `Your cart comes to ${formatPrice(total)}.`
    : 'Your cart is empty.';
  dialog.querySelector('[value=order]').hidden = !total;
  dialog.showModal();
});

dialog.addEventListener('submit', ({ submitter }) => {
  if (submitter.value === 'order') emptyCart();
});
