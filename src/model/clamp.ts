/** Where the bounds cross, `least` wins. */
export const clamp = (least: number, value: number, most: number): number =>
  Math.max(least, Math.min(value, most));
