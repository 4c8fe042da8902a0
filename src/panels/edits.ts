import type { ReactiveController } from 'lit';
import { listen } from '../dom/listen.js';
import { childHolding } from '../dom/slots.js';
import type { Needs } from '../host/core.js';
import { itemChanged } from '../item/protocol.js';

const holdsTypedText = (panel: Element): boolean =>
  [...panel.querySelectorAll<HTMLInputElement>('input, textarea')].some(
    (field) => field.value !== field.defaultValue && field.matches(':read-write'),
  );

type Parts = Needs<'cache' | 'children' | 'selection'>;

/** Tells the cache which panels the user has edited, so that eviction keeps them alive. */
export function watchEdits({ host, cache, children, selection }: Parts): void {
  listen(host, ['input'], ({ target }) => {
    // From a nested host itself, it can only be a checkbox of its Edit dialog.
    const isEdit = !(itemChanged in (target as EventTarget));
    if (isEdit) cache.markEdited(childHolding(host, target)?.slot ?? '');
  });

  // A host that is upgraded in place was on screen, and usable, before it could listen.
  const catchUp: ReactiveController = {
    hostUpdated() {
      const { selected } = selection;
      if (!host.hasUpdated && children.bySlot.get(selected)?.some(holdsTypedText)) {
        cache.markEdited(selected);
      }
    },
  };
  if (host.isConnected) host.addController(catchUp);
}
