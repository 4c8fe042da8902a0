import { addToCart } from './cart.js';
import { detailScreen } from './detail-screen.js';
import { paintTile, productRow } from './product-row.js';
import { formatPrice, PRODUCTS } from './products.js';
import './raised-button.js';

const find = (selector) => document.querySelector(selector);
const host = find('tab-host');

// The panel keeps this screen while other tabs show. Reselecting its tab goes back to the list.
const productScreen = detailScreen(find('#catalogue'), find('#product'));
host.addEventListener('tab-reselect', ({ detail }) => {
  if (detail.value === 'browse') productScreen.close();
});

// This one takes the whole screen.
const trackingScreen = detailScreen(find('#order-list'), find('#tracking'), (isOpen) => {
  host.barHidden = isOpen;
});
const orderRow = find('#order-list button');
orderRow.addEventListener('click', () => trackingScreen.openFrom(orderRow));

for (const [id, product] of Object.entries(PRODUCTS)) {
  const row = productRow(id, formatPrice(product.price));
  find('#catalogue .rows').append(row);
  row.addEventListener('click', () => {
    paintTile(find('#product .tile'), product);
    find('#product h2').textContent = product.name;
    find('#product p').textContent = product.about;
    find('#product .primary').textContent = `Add to cart for ${formatPrice(product.price)}`;
    find('#product .primary').dataset.add = id;
    productScreen.openFrom(row);
  });
}

for (const id of ['fern', 'chair']) {
  const row = productRow(id, 'Add to cart');
  row.dataset.add = id;
  find('[slot=saved] .rows').append(row);
}

host.addEventListener('click', ({ target }) => {
  const id = target.closest('[data-add]')?.dataset.add;
  if (id) addToCart(id);
});

addToCart('mug');
