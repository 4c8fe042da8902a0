import { PRODUCTS } from './products.js';

export function paintTile(tile, { hue, icon }) {
  tile.style.setProperty('--hue', hue);
  tile.querySelector('use').setAttribute('href', icon);
}

/** A row that shows a product, with `note` at its end. */
export function productRow(id, note, tagName = 'button') {
  const row = document.createElement(tagName);
  row.append(document.querySelector('#product-row').content.cloneNode(true));
  paintTile(row.querySelector('.tile'), PRODUCTS[id]);
  row.querySelector('.name').textContent = PRODUCTS[id].name;
  row.querySelector('small').textContent = note;
  return row;
}
