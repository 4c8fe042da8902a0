/** The pixels of an image that lie wholly inside a box, each as `{ x, y, color }`. */
export function pixelsIn({ width, height, data }, { left, top, right, bottom }) {
  const pixels = [];
  for (let y = Math.max(Math.ceil(top), 0); y < Math.min(Math.floor(bottom), height); y++) {
    for (let x = Math.max(Math.ceil(left), 0); x < Math.min(Math.floor(right), width); x++) {
      const at = (y * width + x) * 4;
      pixels.push({ x, y, color: [data[at], data[at + 1], data[at + 2]] });
    }
  }
  return pixels;
}

/** The largest difference between two colours in any channel. */
export const distance = (a, b) => Math.max(...a.map((channel, at) => Math.abs(channel - b[at])));

/** The pixels of `image` in a box that are visibly not those of `other`. */
export function changedPixels(image, other, box) {
  const others = pixelsIn(other, box);
  return pixelsIn(image, box).filter(({ color }, at) => distance(color, others[at].color) > 6);
}

/** Keeps the pixels that are part of a full square of two by two. */
export function withoutSpecks(pixels) {
  const places = new Set(pixels.map(({ x, y }) => `${x} ${y}`));
  const has = (x, y) => places.has(`${x} ${y}`);
  return pixels.filter(({ x, y }) =>
    [x - 1, x + 1].some((across) =>
      [y - 1, y + 1].some((down) => has(across, y) && has(x, down) && has(across, down)),
    ),
  );
}

export function boundsOf(pixels) {
  const [xs, ys] = ['x', 'y'].map((axis) => pixels.map((pixel) => pixel[axis]));
  const [left, top] = [xs, ys].map((all) => Math.min(...all));
  const [right, bottom] = [xs, ys].map((all) => Math.max(...all) + 1);
  return { left, top, right, bottom };
}

/** The middle value of each channel, which edges and icons don't move. */
export const usualColor = (pixels) =>
  [0, 1, 2].map(
    (channel) =>
      pixels.map(({ color }) => color[channel]).sort((a, b) => a - b)[pixels.length >> 1],
  );

/** A colour that has an alpha channel, as it is drawn over an opaque one. */
export const over = ([red, green, blue, alpha], ground) =>
  [red, green, blue].map((channel, at) => (channel * alpha + ground[at] * (255 - alpha)) / 255);

function luminance(color) {
  const [red, green, blue] = color
    .map((channel) => channel / 255)
    .map((level) => (level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** The contrast ratio of WCAG 2. */
export function contrast(a, b) {
  const levels = [a, b].map((color) => luminance(color) + 0.05);
  return Math.max(...levels) / Math.min(...levels);
}
