/** Overshoots by about two percent, then settles. */
export const SPRING = 'cubic-bezier(.25,1.2,.4,1)';
export const EASE_OUT = 'cubic-bezier(.2,0,0,1)';
export const SLIDE_MS = 320;
const LAST_FRAMES_MS = 55;

let stillness: MediaQueryList | undefined;

export const prefersStillness = (): boolean =>
  (stillness ??= globalThis.matchMedia?.('(prefers-reduced-motion: reduce)'))?.matches;

/** Plays keyframes, unless the user prefers reduced motion. */
export function animate(
  element: Element,
  keyframes: PropertyIndexedKeyframes,
  duration: number,
  options?: KeyframeAnimationOptions,
): Animation | undefined {
  if (prefersStillness()) return;
  return element.animate?.(keyframes, { duration, easing: EASE_OUT, ...options });
}

/**
 * Animates an element from `transform` to its own position. Chromium wakes the main thread for an
 * animation's last few frames, so a slide that is visibly over by then is finished early.
 */
export function slideFrom(
  element: Element,
  transform: string,
  easing: string,
): Animation | undefined {
  const slide = animate(element, { transform: [transform, 'none'] }, SLIDE_MS, { easing });
  if (!slide) return;
  setTimeout(() => {
    const isAtRest = Math.abs(1 - progressOf(slide)) < 0.01;
    if (isAtRest && slide.playState === 'running') slide.finish();
  }, SLIDE_MS - LAST_FRAMES_MS);
  return slide;
}

/** How far an animation has got, after easing: 1 if there is none, or it is over. */
export const progressOf = (animation?: Animation): number =>
  animation?.effect?.getComputedTiming().progress ?? 1;
