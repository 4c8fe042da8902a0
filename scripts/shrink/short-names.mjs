/** Letters that minified code is full of come first, because they compress best. */
const LETTERS = 'tesinorahlcdupmfgbvwykxjqzABCDEFGHIJKLMNOPQRSTUVWXYZ';

function nameAt(index) {
  const rest = Math.floor(index / LETTERS.length);
  return (rest ? nameAt(rest - 1) : '') + LETTERS[index % LETTERS.length];
}

/** Maps each of `names` to a short one that isn't `taken`. The commonest in `text` get the shortest. */
export function shortNames(names, text, taken) {
  const counted = [...names].map((name) => [name, text.split(name).length]);
  let index = 0;
  const next = () => {
    while (taken.has(nameAt(index))) index++;
    return nameAt(index++);
  };
  return new Map(counted.sort((a, b) => b[1] - a[1]).map(([name]) => [name, next()]));
}
