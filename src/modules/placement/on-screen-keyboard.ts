import { css } from 'lit';
import type { Core } from '../../core/core.js';
import { focusedNear } from '../../dom/focus.js';
import { listen, listenOnWindow, windowOf } from '../../dom/listen.js';

/** A browser's toolbars change the viewport's height by less than this, and a keyboard by more. */
const LEAST_KEYBOARD_HEIGHT = 150;

export const keyboardStyles = css`
  .bottom [part='bar'][data-keyboard] {
    display: none;
  }

  .layout.bottom.with-bar:has([data-keyboard]) {
    --tab-bar-overlap: 0px;
    --_underlap: 0px;
  }
`;

/**
 * Hides a bottom bar while the on-screen keyboard is open, so that the bar doesn't cover a field.
 */
export class OnScreenKeyboard {
  readonly #core: Core;
  #width = 0;
  #fullHeight = 0;
  #stop?: () => void;

  constructor(core: Core) {
    this.#core = core;
    listenOnWindow(core.host, ['resize', 'focusin'], this.#check);
  }

  hostConnected(): void {
    const { visualViewport } = windowOf(this.#core.host);
    if (visualViewport) this.#stop = listen(visualViewport, ['resize'], this.#check);
    this.#check();
  }

  hostDisconnected(): void {
    this.#stop?.();
  }

  #check = (): void => {
    const { host, view } = this.#core;
    const { visualViewport: viewport, innerWidth, innerHeight } = windowOf(host);
    // Pinch zoom shrinks the visual viewport too. Multiplying by the scale cancels that.
    const height = viewport ? viewport.height * viewport.scale : innerHeight;
    const { bar } = view;
    const field = focusedNear(host);
    const isTyping = !!field?.matches(':read-write, iframe') && !bar.matches(':focus-within');
    const wasOpen = bar.hasAttribute('data-keyboard');
    if (innerWidth !== this.#width || height > this.#fullHeight || !(isTyping || wasOpen)) {
      this.#width = innerWidth;
      this.#fullHeight = height;
    }
    const isOpen = isTyping && this.#fullHeight - height > LEAST_KEYBOARD_HEIGHT;
    bar.toggleAttribute('data-keyboard', isOpen);
  };
}
