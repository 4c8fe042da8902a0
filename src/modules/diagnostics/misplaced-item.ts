import { ancestorsOf } from '../../dom/flat-tree.js';
import { nextTask, SETTLE_MS } from '../../dom/timing.js';
import { warn } from '../../dom/warn.js';
import { hostOf, isHost } from '../../item/protocol.js';

const isComponent = (element: Element): boolean =>
  element.localName.includes('-') && !isHost(element);

/** Warns of an item that no host has found, once a host has had time to. */
export async function warnIfMisplaced(
  item: Element & { value: string },
  isRead: () => boolean,
): Promise<void> {
  // A server streams late content into a hidden element, and moves it from there.
  const isMisplaced = (): boolean =>
    item.isConnected && !isRead() && !isHost(item.parentNode) && !item.closest('[hidden]');
  await nextTask();
  // A component around the item may be a host, or hold one, that is yet to load or render.
  if (isMisplaced() && (hostOf(item) || ancestorsOf(item).some(isComponent))) {
    await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
  }
  if (!isMisplaced()) return;
  const advice = hostOf(item)
    ? "is out of its host's sight: in a closed shadow root, or in no slot of its parent"
    : 'must be a direct child of a <tab-host>, or inside a child that has no slot';
  warn(item, `"${item.value}" ${advice}.`);
}
