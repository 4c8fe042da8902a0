/**
 * How long odd markup must stay unchanged before it is reported. A framework may pass through odd
 * states.
 */
export const SETTLE_MS = 2000;

/** How long a finger rests on a tab before it drags instead of scrolling. */
export const LONG_PRESS_MS = 400;

/** Resolves once the browser has painted a frame. */
export const afterPaint = (view: typeof globalThis = globalThis): Promise<unknown> =>
  new Promise((resolve) => view.requestAnimationFrame?.(() => view.setTimeout(resolve)));

/** Resolves after the current task and its microtasks, but before the next paint. */
export const afterTask = (): Promise<unknown> =>
  new Promise((resolve) => {
    setTimeout(resolve);
    globalThis.requestAnimationFrame?.(resolve);
  });

let task: Promise<unknown> | undefined;

/** As `afterTask`, with one timer for all who wait. */
export const nextTask = (): Promise<unknown> =>
  (task ??= afterTask().then(() => (task = undefined)));

/** Whether the parser may still add children: the page is loading and nothing follows `node`. */
export function isBeingParsed(node: Node): boolean {
  if (document.readyState !== 'loading' || node.getRootNode() !== document) return false;
  for (let open: Node | null = node; open; open = open.parentNode) {
    if (open.nextSibling) return false;
  }
  return true;
}
