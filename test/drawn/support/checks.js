// Each check takes a capture from `SamplesPage`, and returns a sentence for each fault in it.
import {
  boundsOf,
  changedPixels,
  contrast,
  distance,
  over,
  pixelsIn,
  usualColor,
  withoutSpecks,
} from './pixels.js';

const LEAST_CONTRAST = 4.5;
/** Engines round the widths of letters differently, and that adds up along a bar. */
const BOX_TOLERANCE_PX = 4;
/** Of 255, in any channel. Older engines mix their greys from their own `Canvas`. */
const COLOR_TOLERANCE = 20;
/** Text on the accent is `Canvas` there, which in a dark Firefox is #1c1b22 and not black. */
const TEXT_COLOR_TOLERANCE = 36;

const EDGES = ['left', 'top', 'right', 'bottom'];

const isInside = (inner, outer, slack = 0.6) =>
  ['left', 'top'].every((edge) => inner[edge] >= outer[edge] - slack) &&
  ['right', 'bottom'].every((edge) => inner[edge] <= outer[edge] + slack);

const overlaps = (a, b) =>
  Math.min(a.right, b.right) - Math.max(a.left, b.left) > 0.6 &&
  Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 0.6;

/** Runs a check on each bar, menu or dialog. It returns faults, and anything falsy for none. */
const forEachBox = (check) => (capture, reference) =>
  capture.boxes.flatMap((box, index) =>
    [check(box, capture, reference?.boxes[index], reference)]
      .flat(Infinity)
      .filter(Boolean)
      .map((fault) => `${box.name}: ${fault}`),
  );

export const cutLabels = forEachBox(({ texts }, { whole, noEllipsis }) =>
  texts.map(({ name, box, room, lines, isTooLong }) => {
    const hasEllipsis = room && changedPixels(whole, noEllipsis, room).length > 0;
    if (isTooLong) return !hasEllipsis && `"${name}" is too long, and has no ellipsis`;
    if (lines > 1) return `"${name}" wraps`;
    const isClipped = room && (box.left < room.left - 0.6 || box.right > room.right + 0.6);
    return (hasEllipsis || isClipped) && `"${name}" is cut`;
  }),
);

const collisions = (things) =>
  things.flatMap((a, index) =>
    things.slice(index + 1).map((b) => overlaps(a.box, b.box) && `${a.name} overlaps ${b.name}`),
  );

const strays = (things, box) =>
  things.map((thing) => !isInside(thing.box, box) && `${thing.name} leaves its box`);

export const misplacedBoxes = forEachBox(({ box, entries }) => [
  collisions(entries),
  strays(
    entries.filter(({ isRaised }) => !isRaised),
    box,
  ),
  entries.map(({ parts, box }) => [
    collisions(parts.filter(({ isOverlaid }) => !isOverlaid)),
    strays(parts, box),
  ]),
]);

/**
 * Engines smooth edges differently once the indicator is gone. So the tabs are left out, and so are
 * single pixels, such as those of a bar's round corner in WebKit.
 */
const indicatorPixels = ({ box }, { noTabs, noIndicator }) =>
  withoutSpecks(changedPixels(noTabs, noIndicator, box));

export const misplacedIndicators = forEachBox((bar, capture) => {
  if (!bar.selected) return;
  const pixels = indicatorPixels(bar, capture);
  if (pixels.length < 12) return 'no indicator is painted';
  const drawn = boundsOf(pixels);
  const [start, end] = bar.isColumn ? ['top', 'bottom'] : ['left', 'right'];
  // A thumb's shadow reaches a little past its tab.
  const isOnTab = isInside(drawn, bar.selected, 3);
  const offCentre = (drawn[start] + drawn[end] - bar.selected[start] - bar.selected[end]) / 2;
  // A rail's pill is around the icon alone.
  const isCentred = bar.isColumn || Math.abs(offCentre) <= 2;
  return (
    !(isOnTab && isCentred) && `the indicator is not on its tab, but at ${Object.values(drawn)}`
  );
});

/** The pixels that are behind a text's letters. */
const groundOf = ({ box, room, isTooLong }, { whole, noText }) =>
  changedPixels(noText, whole, isTooLong ? room : box);

export const faintTexts = forEachBox(({ texts }, capture) =>
  texts.map((text) => {
    const ground = groundOf(text, capture);
    if (!ground.length) return `"${text.name}" can't be seen`;
    const ratios = ground.map(({ color }) => contrast(over(text.color, color), color));
    // A few pixels of a badge's text may lie on its soft edge.
    const ratio = ratios.sort((a, b) => a - b)[Math.floor(ratios.length / 20)];
    const isFaint = ratio < LEAST_CONTRAST && !text.isDisabled;
    return isFaint && `"${text.name}" has a contrast of ${ratio.toFixed(2)}`;
  }),
);

/** Each box, from the corner of its host. */
const placesIn = ({ box, entries, origin }) =>
  [{ name: 'its box', box }, ...entries, ...entries.flatMap(({ parts }) => parts)].map((each) => ({
    name: each.name,
    value: EDGES.map((edge, index) => each.box[edge] - origin[EDGES[index % 2]]),
  }));

const colorsIn = (box, capture) => [
  { name: 'its ground', value: usualColor(pixelsIn(capture.noText, box.box)) },
  ...(box.selected
    ? [{ name: 'the indicator', value: usualColor(indicatorPixels(box, capture)) }]
    : []),
  ...box.texts.map((text) => ({
    name: `"${text.name}"`,
    tolerance: TEXT_COLOR_TOLERANCE,
    value: over(text.color, usualColor(groundOf(text, capture))),
  })),
];

const disagreements = (read, usualTolerance) =>
  forEachBox((box, capture, referenceBox, reference) => {
    const [ours, theirs] = [read(box, capture), read(referenceBox, reference)];
    if (ours.length !== theirs.length) return `${ours.length} things, not ${theirs.length}`;
    return ours.map(({ name, value, tolerance = usualTolerance }, index) => {
      const expected = theirs[index].value;
      const [is, was] = [value, expected].map((each) => each.map(Math.round).join(' '));
      return !(distance(value, expected) <= tolerance) && `${name} is ${is}, not ${was}`;
    });
  });

/** These two also take Chromium's capture of the same scene. */
export const differentBoxes = disagreements(placesIn, BOX_TOLERANCE_PX);
export const differentColors = disagreements(colorsIn, COLOR_TOLERANCE);
