import type { Core } from '../../core/core.js';
import type { Part } from '../../core/module.js';
import { ancestorsOf, childHolding, flatParent } from '../../dom/flat-tree.js';
import { focusedNear, focusInPlace } from '../../dom/focus.js';
import { listenInside } from '../../dom/listen.js';
import { afterTask } from '../../dom/timing.js';
import { unclobbered } from '../../dom/unclobbered.js';
import { readerOf } from '../shared/tab-context.js';

// A modal dialog in a hidden panel can't be seen, yet keeps the whole page inert. So it "steps
// aside": it stays open, and the page can still close it, but it isn't modal until its panel shows
// again.

/**
 * The open modal dialogs inside hosts, oldest first. All hosts share the set, because any host
 * around a dialog may hide it.
 */
const dialogs = new Set<HTMLDialogElement>();

/** The dialogs that are open but, for now, not modal. */
const aside = new WeakSet<HTMLDialogElement>();

function isHiddenByHost(dialog: Element): boolean {
  for (let child: Element | undefined = dialog; child; child = flatParent(child)) {
    const { parentElement: host, assignedSlot } = unclobbered(child);
    const reader = host && readerOf(host);
    if (!reader) continue;
    const slot = reader.slotOf(child);
    const isHidden =
      slot === undefined
        ? !assignedSlot || assignedSlot.closest('.layout:not(.with-bar) [part=bar]')
        : !reader.read(slot).showing;
    if (isHidden) return true;
  }
  return false;
}

function stepAside(dialog: HTMLDialogElement): void {
  const focused = focusedNear(dialog) as HTMLElement | null;
  const keepFromPage = (event: Event): void => event.stopImmediatePropagation();
  dialog.addEventListener('close', keepFromPage, { capture: true, once: true });
  dialog.close();
  dialog.open = true;
  aside.add(dialog);
  // The page may call `showModal()` again, believing that the dialog is still modal. The native
  // method would throw, because the dialog is open and not modal.
  dialog.showModal = () => {
    forget(dialog);
    dialog.open = false;
    // Force a style calculation. Without one, Chromium takes a panel that has only just been shown
    // for hidden, and focuses nothing in the dialog.
    dialog.checkVisibility?.();
    dialog.showModal();
    if (focused && ancestorsOf(focused).includes(dialog)) focusInPlace(focused);
  };
}

function forget(dialog: HTMLDialogElement): void {
  if (aside.delete(dialog)) Reflect.deleteProperty(dialog, 'showModal');
}

/**
 * Makes each hidden dialog step aside, and each visible one modal again. Returns whether any
 * stepped aside.
 */
function settleModals(): boolean {
  let hasStepped = false;
  for (const dialog of dialogs) {
    if (!dialog.isConnected || !(aside.has(dialog) ? dialog.open : dialog.matches(':modal'))) {
      dialogs.delete(dialog);
      forget(dialog);
    } else if (isHiddenByHost(dialog) !== aside.has(dialog)) {
      hasStepped ||= !aside.has(dialog);
      if (aside.has(dialog)) dialog.showModal();
      else stepAside(dialog);
    }
  }
  return hasStepped;
}

/**
 * Finds modal dialogs as they open. `toggle` can't be heard from a dialog in a shadow root, but the
 * `focusin` that follows can.
 */
export function watchModals({ host, panels }: Core): Part {
  /** A `cancel` handler may switch tabs. The browser would not close a dialog that had stepped aside. */
  async function awaitClose(dialog: HTMLDialogElement): Promise<void> {
    dialogs.delete(dialog);
    await afterTask();
    dialogs.add(dialog);
    if (isHiddenByHost(dialog)) panels.focus();
    host.requestUpdate();
  }

  listenInside(host, ['toggle', 'focusin', 'cancel'], (event) => {
    const path = event.composedPath() as HTMLDialogElement[];
    const dialog = path.find((node) => node.localName === 'dialog');
    if (!dialog?.matches(':modal') || !childHolding(host, dialog)) return;
    if (event.type === 'cancel') return void awaitClose(dialog);
    dialogs.add(dialog);
    if (isHiddenByHost(dialog)) host.requestUpdate();
  });
  return {
    hostUpdated() {
      if (settleModals()) panels.focus();
    },
    hostDisconnected: () => queueMicrotask(settleModals),
  };
}
