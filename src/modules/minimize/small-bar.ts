/**
 * The height in pixels of the minimized bar, called the capsule, and of the action button beside
 * it.
 */
export const SMALL = 48;
/** The least distance from the host's edges. */
const EDGE = 12;
const GAP = 8;
/** On each side of a label that has no icon. */
const PADDING = 16;

export interface FullBar {
  width: number;
  height: number;
  margin: number;
  /** The safe area, which is part of the height. */
  safeArea: number;
  /** The width of the selected tab's label, or 0 if only its icon shows. */
  faceWidth: number;
  hasButton: boolean;
}

/** Distances from the full bar's edges. `start` and `end` follow the text's direction. */
export interface SmallBar {
  start: number;
  bottom: number;
  width: number;
  accessoryStart: number;
  accessoryEnd: number;
}

/** Lays out the row that a bar shrinks to: the capsule, the accessory, and the raised button. */
export function smallBar(bar: FullBar): SmallBar {
  const centred = Math.max(0, (bar.height - bar.safeArea - SMALL) / 2);
  const start = Math.max(centred, EDGE - bar.margin);
  const button = bar.hasButton ? SMALL + GAP : 0;
  const wanted = Math.max(SMALL, bar.faceWidth && bar.faceWidth + 2 * PADDING);
  const width = Math.min(wanted, bar.width - 2 * start - button);
  return {
    start,
    bottom: Math.max(bar.safeArea + centred, EDGE - bar.margin),
    width,
    accessoryStart: start + width + GAP,
    accessoryEnd: start + button,
  };
}
