import { css } from 'lit';
import { listen } from '../../dom/listen.js';

/** Nothing tells a page that its words were spoken. A busy screen reader has them by then. */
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

/** Speaks through a screen reader, and leaves nothing in the page for its user to read later. */
export class Announcer {
  /** A modal dialog silences everything outside it, so each owner gives this a place. */
  readonly region = document.createElement('div');

  #alert?: HTMLElement;
  #timer?: ReturnType<typeof setTimeout>;
  #stopListening?: () => void;

  constructor() {
    this.region.setAttribute('aria-live', 'polite');
    this.region.setAttribute('aria-atomic', 'true');
  }

  say(words: string): void {
    // Only a change is spoken.
    const text = this.region.textContent === words ? `${words}\u00a0` : words;
    this.clear();
    this.region.textContent = text;
    this.#clearLater();
  }

  /** Tells of a refusal at once. What was said before it still holds, and stays. */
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
    // Not at once: what was moved may be about to get its focus back.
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
