import { clamp } from '../../../model/clamp.js';
import { permute } from '../../../model/permute.js';

/** One element of a line, measured from the line's start in reading direction. */
export interface Box {
  start: number;
  size: number;
  /** Whether it can trade places with the dragged one. */
  movable: boolean;
}

/**
 * Limits a drag's offset, so that the dragged box stays between the first and the last of `places`.
 */
export function clampOffset(places: readonly Box[], dragged: Box, offset: number): number {
  const [first = dragged] = places;
  const last = places.at(-1) ?? dragged;
  const most = last.start + last.size - dragged.start - dragged.size;
  return clamp(first.start - dragged.start, offset, most);
}

/**
 * The index in `places` that a drag has reached. It passes a box when its leading edge passes the
 * box's middle.
 */
export function placeReached(places: readonly Box[], dragged: Box, offset: number): number {
  const start = dragged.start + offset;
  return places.filter((box) => {
    const middle = box.start + box.size / 2;
    if (box === dragged) return false;
    return box.start < dragged.start ? middle < start : middle < start + dragged.size;
  }).length;
}

/** How far each box shifts if `dragged` takes the place at `index`. Gaps stay where they are. */
export function shiftsFor(line: readonly Box[], dragged: Box, index: number): Map<Box, number> {
  const wanted = line.filter((box) => box.movable && box !== dragged);
  wanted.splice(index, 0, dragged);
  const shifts = new Map<Box, number>();
  let growth = 0;
  permute(line, wanted).forEach((box, position) => {
    const former = line[position] ?? box;
    shifts.set(box, former.start + growth - box.start);
    growth += box.size - former.size;
  });
  return shifts;
}
