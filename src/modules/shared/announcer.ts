import { css } from 'lit';
import { listen } from '../../dom/listen.js';

/**
 * How long an announcement stays in the DOM. A page can't tell when a screen reader has spoken it.
 */
const LINGER_MS = 3000;

export const announcerStyles = css`
  [aria-live],
  [role='alert'] {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
`;

/**
 * Announces text to a screen reader, then removes it, so that the user doesn't come across it
 * later.
 */
export class Announcer {
  /**
   * The live region. The caller puts it in the DOM, because a modal dialog silences any region
   * outside it.
   */
  readonly region = document.createElement('div');

  #alert?: HTMLElement;
  #timer?: ReturnType<typeof setTimeout>;
  #stopListening?: () => void;

  constructor() {
    this.region.setAttribute('aria-live', 'polite');
    this.region.setAttribute('aria-atomic', 'true');
  }

  say(words: string): void {
    // A screen reader speaks only changed text, so a repeated message gets a no-break space.
    const text = this.region.textContent === words ? `${words}\u00a0` : words;
    this.clear();
    this.region.textContent = text;
    this.#clearLater();
  }

  /**
   * Announces a refusal, interrupting other speech. The last `say` is still true, so its text
   * stays.
   */
  alert(words: string): void {
    this.#alert?.remove();
    this.#alert = Object.assign(document.createElement('div'), {
      role: 'alert',
      textContent: words,
    });
    this.region.after(this.#alert);
    this.#clearLater();
  }

  #clearLater(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(this.clear, LINGER_MS);
    // Clear when the focus moves. Listen only from the next microtask, because an element that was
    // just moved may be about to be focused again.
    queueMicrotask(() => {
      this.#stopListening?.();
      this.#stopListening = listen(this.region.getRootNode(), ['focusout'], this.clear);
    });
  }

  clear = (): void => {
    clearTimeout(this.#timer);
    this.#stopListening?.();
    this.#alert?.remove();
    this.region.textContent = '';
  };
}
