/** If `least` is greater than `most`, the result is `least`. */
export const clamp = (least: number, value: number, most: number): number =>
  Math.max(least, Math.min(value, most));
