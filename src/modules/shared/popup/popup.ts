import {
  autoUpdate,
  computePosition,
  flip,
  offset,
  shift,
  size,
  type Placement,
} from '@floating-ui/dom';
import { focusInPlace } from '../../../dom/focus.js';
import { listen, windowOf } from '../../../dom/listen.js';
import { isPointerOn, swallowPress } from '../pointer.js';
import { findByPrefix } from './type-ahead.js';

const SCREEN_MARGIN = 8;
const TYPE_AHEAD_MS = 700;

export interface PopupOptions {
  menu: HTMLElement;
  button: HTMLElement;
  placement: Placement;
  gap: number;
  /** Whether a press outside does nothing but close the menu. */
  dimsPage?: boolean;
  /** The enabled menu items, as they are now. */
  entries: () => HTMLElement[];
  nameOf: (entry: HTMLElement) => string;
  onDismiss: (returnsFocus: boolean) => void;
}

/**
 * Tests the position too: in a closed shadow root, `element` isn't in the path that the window
 * sees.
 */
const isPressOn = (element: Element, event: PointerEvent): boolean =>
  event.composedPath().includes(element) || isPointerOn(element, event);

/** An open menu: in the top layer, beside its button, with the keys of the ARIA menu pattern. */
export class Popup {
  readonly #options: PopupOptions;
  readonly #undo: (() => void)[];
  #typed = '';
  #typedAt = -Infinity;

  constructor(options: PopupOptions) {
    this.#options = options;
    const { menu, button, onDismiss } = options;
    const view = windowOf(menu);
    const { document } = view;
    menu.style.left = '';
    menu.toggleAttribute('data-open', true);
    menu.showPopover?.();
    this.#undo = [
      autoUpdate(button, menu, () => void this.#position()),
      listen(menu, ['keydown'], (event) => this.#handleKey(event)),
      listen(button, ['keydown'], (event) => event.key === 'Escape' && this.#handleKey(event)),
      listen(view, ['pointerdown'], (event) => {
        if ([menu, button].some((element) => isPressOn(element, event))) return;
        onDismiss(true);
        if (options.dimsPage) swallowPress(event);
        // The browser moves the focus after this event. If nothing takes it, return it to the
        // button.
        setTimeout(() => document.activeElement === document.body && focusInPlace(button));
      }),
      // A click in an iframe fires no `pointerdown` here, only the window's `blur`.
      listen(view, ['blur'], (event) => event.target === view && onDismiss(false)),
    ];
  }

  close(): void {
    for (const undo of this.#undo) undo();
    const { menu } = this.#options;
    menu.removeAttribute('data-open');
    if (menu.isConnected) menu.hidePopover?.();
  }

  /**
   * Whether the user is typing an entry's name. Space is then part of the name, and chooses
   * nothing.
   */
  isTyping({ timeStamp }: Event): boolean {
    return timeStamp - this.#typedAt < TYPE_AHEAD_MS;
  }

  /** Negative indexes count from the end. */
  focus(index: number): void {
    const entries = this.#options.entries();
    const entry = entries.at(index % entries.length);
    focusInPlace(entry ?? this.#options.menu);
    this.#scrollTo(entry);
  }

  /**
   * Scrolls only the menu. Before the menu is positioned, `scrollIntoView()` could scroll the page
   * too.
   */
  #scrollTo(entry?: Element): void {
    if (!entry) return;
    const { menu } = this.#options;
    const box = menu.getBoundingClientRect();
    const { top, bottom } = entry.getBoundingClientRect();
    menu.scrollTop +=
      Math.min(top - box.top - SCREEN_MARGIN, 0) + Math.max(bottom - box.bottom + SCREEN_MARGIN, 0);
  }

  async #position(): Promise<void> {
    const { menu, button, placement, gap, entries, onDismiss } = this.#options;
    // The button has been hidden while the menu is open, as when a dialog around the host closes.
    if (menu.style.left && button.checkVisibility?.() === false) return onDismiss(false);
    const padding = SCREEN_MARGIN;
    const { x, y } = await computePosition(button, menu, {
      strategy: 'fixed',
      placement,
      middleware: [
        offset(gap),
        flip({
          padding,
          fallbackAxisSideDirection: /^(left|right)/.test(placement) ? 'end' : 'none',
        }),
        shift({ padding }),
        size({
          padding,
          apply: ({ availableHeight }) => {
            menu.style.maxHeight = `${availableHeight}px`;
          },
        }),
      ],
    });
    const isFirst = !menu.style.left;
    Object.assign(menu.style, { left: `${x}px`, top: `${y}px` });
    if (isFirst) this.#scrollTo(entries().find((entry) => entry.matches(':focus-within')));
  }

  #handleKey(event: KeyboardEvent): void {
    const { key, altKey, ctrlKey, metaKey } = event;
    const { entries, onDismiss } = this.#options;
    if (altKey || ctrlKey || metaKey) return;
    // Close the menu and focus the button, so that the browser's Tab goes on from there.
    if (key === 'Tab') return onDismiss(true);
    const current = entries().findIndex((entry) => event.composedPath().includes(entry));
    const moves: Record<string, number | undefined> = {
      ArrowDown: current + 1,
      ArrowUp: Math.max(current, 0) - 1,
      Home: 0,
      End: -1,
    };
    const target = moves[key];
    if (target !== undefined) this.#typedAt = -Infinity;

    if (key === 'Escape') {
      // Escape must not also close a modal around the tabs.
      event.stopPropagation();
      onDismiss(true);
    } else if (target !== undefined) this.focus(target);
    else if (key.length === 1 && (key !== ' ' || this.isTyping(event)))
      this.#typeAhead(event, current);
    else if (!key.startsWith('Arrow')) return;
    event.preventDefault();
  }

  #typeAhead(event: KeyboardEvent, current: number): void {
    const { entries, nameOf } = this.#options;
    this.#typed = (this.isTyping(event) ? this.#typed : '') + event.key;
    this.#typedAt = event.timeStamp;
    const match = findByPrefix(entries().map(nameOf), this.#typed, current);
    if (match >= 0) this.focus(match);
  }
}
