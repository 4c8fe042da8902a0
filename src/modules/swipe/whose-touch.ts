import { isRtl } from '../../dom/axis.js';
import { ancestorsOf, childHolding, isElement } from '../../dom/flat-tree.js';
import { windowOf } from '../../dom/listen.js';
import { unclobbered } from '../../dom/unclobbered.js';
import { isScroller } from '../shared/scrollers.js';

// Decides whether a touch may become a swipe. Anything else that could use the touch has priority.

const OWNS_SIDEWAYS_GESTURES = `dialog, [popover], [role="dialog"], [role="alertdialog"], [aria-modal="true"],
  input, textarea, select, video[controls], audio, [role="slider"], [draggable="true"], :read-write`;

function handlesSideways(target: EventTarget): boolean {
  const node = target as Node;
  if (!isElement(node)) return false;
  const scrolls = isScroller(node, 'X') && node.scrollWidth > node.clientWidth + 1;
  // Maps, carousels and custom sliders claim horizontal drags through `touch-action`.
  const claims = /none|^pan-y/.test(getComputedStyle(node).touchAction);
  return scrolls || claims || unclobbered(node).matches(OWNS_SIDEWAYS_GESTURES);
}

const isSeen = (element?: Element | null): boolean => element?.checkVisibility?.() ?? !!element;

/**
 * Whether the user has selected visible text. A selection in a hidden panel doesn't block a swipe.
 */
function isSelectingText({ ownerDocument }: Element): boolean {
  const selection = ownerDocument.getSelection();
  const node = selection?.type === 'Range' && selection.anchorNode;
  if (!node) return false;
  return isSeen(isElement(node) ? node : node.parentElement);
}

/**
 * Whether a modal really shows. A closed drawer often stays in the page: transparent, inert, or
 * outside the window.
 */
function isOpen(modal: Element): boolean {
  const { left, right, top, bottom } = modal.getBoundingClientRect();
  const { innerWidth, innerHeight } = windowOf(modal);
  return (
    modal.checkVisibility?.({ visibilityProperty: true, opacityProperty: true }) !== false &&
    !modal.closest('[inert], [aria-hidden="true"]') &&
    right > 0 &&
    bottom > 0 &&
    left < innerWidth &&
    top < innerHeight
  );
}

/**
 * Whether a modal is open inside the host. A swipe would move the modal and leave its backdrop
 * behind. Shadow roots on the touch's path are searched too, since a component keeps its modal
 * there.
 */
const holdsOpenModal = (host: Element, content: readonly EventTarget[]): boolean =>
  [host.ownerDocument, ...(content as Element[]).map((node) => unclobbered(node).shadowRoot)]
    .flatMap((root) => [...(root?.querySelectorAll('[aria-modal="true"]') ?? [])])
    .some((modal) => childHolding(host, modal) && isOpen(modal));

/**
 * Whether the user has pinch-zoomed. An iframe has to ask the top page, and can only if it has the
 * same origin.
 */
function isZoomed(view: Window): boolean {
  const outer = view.frameElement?.ownerDocument.defaultView;
  return outer ? isZoomed(outer) : (view.visualViewport?.scale ?? 1) > 1.01;
}

/** Whether a finger that goes `way`, 1 for right, would scroll the page or a box around `host`. */
function scrollsAround(host: Element, way: number): boolean {
  const hasRoom = (box: Element, offset: number, width: number): boolean => {
    const left = offset + (isRtl(box) ? box.scrollWidth - box.clientWidth : 0);
    return (way > 0 ? left : box.scrollWidth - width - left) > 1;
  };
  const { documentElement: root, body, scrollingElement } = host.ownerDocument;
  const viewport = windowOf(host).visualViewport;
  const isLocked = [root, body].some((each) =>
    /hidden|clip/.test(getComputedStyle(each).overflowX),
  );
  return (
    (!!viewport &&
      !isLocked &&
      hasRoom(scrollingElement ?? root, viewport.pageLeft, viewport.width)) ||
    ancestorsOf(host).some(
      (box) => isScroller(box, 'X') && hasRoom(box, box.scrollLeft, box.clientWidth),
    )
  );
}

/**
 * The check at `touchstart`. `content` is the part of the event's path that is inside the panels.
 */
export const mayBeOurs = (host: Element, content: readonly EventTarget[]): boolean =>
  !isSelectingText(host) &&
  !isZoomed(windowOf(host)) &&
  !holdsOpenModal(host, content) &&
  !content.some(handlesSideways);

/**
 * The check once the finger has moved by `x` and `y`. If the page cancelled any of `events`, the
 * touch is the page's.
 */
export const isOurs = (host: Element, x: number, y: number, events: readonly Event[]): boolean =>
  Math.abs(x) > 1.5 * Math.abs(y) &&
  !events.some((event) => event.defaultPrevented) &&
  !isSelectingText(host) &&
  !scrollsAround(host, Math.sign(x));
