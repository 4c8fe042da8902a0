import type { ReactiveController } from 'lit';
import type { Core } from '../../core/core.js';
import { ancestorsOf } from '../../dom/flat-tree.js';
import { listen, windowOf } from '../../dom/listen.js';

const CLEAR = 'rgba(0, 0, 0, 0)';

/** A computed colour names its alpha only if that is under 1. */
const isOpaque = (colour: string): boolean => !/^rgba|\//.test(colour);

/** The colours behind `element`, down to the first opaque one, as a `background`. */
function backgroundBehind(element: Element): string {
  const layers: string[] = [];
  for (const each of ancestorsOf(element)) {
    const colour = getComputedStyle(each).backgroundColor;
    if (isOpaque(colour)) return [...layers, colour].join();
    if (colour !== CLEAR) layers.push(`linear-gradient(${colour}, ${colour})`);
  }
  return [...layers, 'var(--_ground)'].join();
}

/** Gives the bar the colour of the page behind it, through changes of theme. */
export class Ground implements ReactiveController {
  readonly #core: Core;
  #stops: (() => void)[] = [];
  #frame = 0;

  constructor(core: Core) {
    this.#core = core;
  }

  hostConnected(): void {
    const { host } = this.#core;
    const page = host.ownerDocument;
    const around = [host, ...ancestorsOf(host)];
    const themes = new MutationObserver(this.#match);
    for (const each of around) themes.observe(each, { attributes: true });
    const scheme = windowOf(host).matchMedia?.('(prefers-color-scheme: dark)');
    this.#stops = [
      () => themes.disconnect(),
      listen(page, ['load', 'transitionend'], ({ target }) => {
        if (around.includes(target as Element) || (target as Element).localName === 'link') {
          this.#match();
        }
      }),
      ...(scheme ? [listen(scheme, ['change'], this.#match)] : []),
    ];
  }

  hostUpdated(): void {
    this.#match();
  }

  hostDisconnected(): void {
    for (const stop of this.#stops.splice(0)) stop();
    // If the host moves to another window, the old window may never run the requested frame.
    this.#frame = 0;
  }

  /** Copies the colour before the next paint, once however often this is called. */
  #match = (): void => {
    const { host, view } = this.#core;
    if (!host.sticky || this.#frame) return;
    this.#frame = windowOf(host).requestAnimationFrame?.(() => {
      this.#frame = 0;
      if (host.isConnected) view.bar.style.setProperty('--_page', backgroundBehind(view.bar));
    });
  };
}
