import { productRow } from './product-row.js';
import { formatPrice, PRODUCTS } from './products.js';

const tab = document.querySelector('tab-item[value=cart]');
const contents = [];

export const cartTotal = () => contents.reduce((sum, id) => sum + PRODUCTS[id].price, 0);

export function addToCart(id) {
  contents.push(id);
  render();
}

export function emptyCart() {
  contents.length = 0;
  render();
}

function render() {
  const isEmpty = !contents.length;
  // The badge bounces by itself, and 0 hides it.
  tab.badge = contents.length;
  tab.querySelector('#cart-total').textContent = isEmpty ? '' : formatPrice(cartTotal());
  tab.querySelector('#cart-name').classList.toggle('visually-hidden', !isEmpty);

  const rows = [...new Set(contents)].map((id) => {
    const count = contents.filter((other) => other === id).length;
    return productRow(id, `${count} × ${formatPrice(PRODUCTS[id].price)}`, 'div');
  });
  document.querySelector('[slot=cart] .rows').replaceChildren(...rows);
  document.querySelector('#empty-cart').hidden = !isEmpty;
}
