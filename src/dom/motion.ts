/** Overshoots by about two percent, then settles. */
export const SPRING = 'cubic-bezier(.25,1.2,.4,1)';
export const EASE_OUT = 'cubic-bezier(.2,0,0,1)';

export const prefersStillness = (): boolean =>
  globalThis.matchMedia?.('(prefers-reduced-motion: reduce)').matches;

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

/** How far an animation has got, after easing: 1 if there is none, or it is over. */
export const progressOf = (animation?: Animation): number =>
  animation?.effect?.getComputedTiming().progress ?? 1;
