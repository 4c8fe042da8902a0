import type { ReactiveController } from 'lit';
import type { Core } from '../../../core/core.js';
import type { Loading } from '../../../core/module-runner.js';
import type { LazyPart, MissedEvent, PartClass } from '../../../core/module.js';
import { listen, listenInside, listenOnWindow, windowOf } from '../../../dom/listen.js';
import { warn } from '../../../dom/warn.js';

/** A lazy part's file. All hosts share it, so that only the first one has to wait. */
export interface RemoteCode {
  /** Set once the file has arrived. */
  Class?: PartClass;
  download(): Promise<PartClass>;
}

const GESTURE_EVENTS = [
  'pointerdown',
  'pointermove',
  'pointerup',
  'pointercancel',
  'touchstart',
  'touchend',
  'keydown',
  'click',
] as const;

/** Fetches one host's lazy parts, and records the user's input for them while they load. */
export class Loader implements Loading, ReactiveController {
  readonly pending = new Map<string, Promise<void>>();
  /** Updates don't ask for these again. Only `#retry` does. */
  readonly failed = new Map<string, LazyPart>();

  readonly #core: Core;
  /** The parts on their first request that the bar waits for. */
  readonly #movingTabs = new Set<string>();
  /** What the user did to cause the retry that is starting. */
  #retryInput?: MissedEvent[];

  constructor(core: Core) {
    this.#core = core;
    // Failed code is asked for again when the user may need it, or when the request may succeed.
    listenInside(core.host, ['pointerdown', 'keydown', 'click'], this.#retry);
    listenOnWindow(core.host, ['online'], this.#retry);
    core.host.addController(this);
  }

  get isAboutToMoveTabs(): boolean {
    return this.#movingTabs.size > 0;
  }

  hostConnected(): void {
    this.#retry();
  }

  /** A page that turns a feature off and on again gets a new request. */
  hostUpdated(): void {
    for (const [name, { isWanted }] of this.failed) {
      if (isWanted && !isWanted(this.#core)) this.failed.delete(name);
    }
  }

  fetch(lazy: LazyPart, code: RemoteCode): void {
    const { name } = lazy;
    // A request that is under way holds the missed events, so it has to make the part.
    if (this.pending.has(name)) return;
    if (code.Class) return this.#make(lazy, code.Class);
    const missed = this.failed.has(name) ? this.#retryInput?.slice() : [];
    if (!missed) return;
    if (lazy.movesTabs && !this.failed.has(name)) this.#movingTabs.add(name);
    this.pending.set(name, this.#load(lazy, code, missed));
  }

  #retry = (event?: Event): void => {
    this.#retryInput = event ? [[event, event.composedPath()]] : [];
    for (const lazy of this.failed.values()) {
      this.#core.modules.use(lazy, () => this.#core.host.requestUpdate());
    }
    this.#retryInput = undefined;
  };

  #make(lazy: LazyPart, Class: PartClass, missed?: MissedEvent[]): void {
    this.failed.delete(lazy.name);
    this.#core.modules.make(lazy, Class, missed);
  }

  async #load(lazy: LazyPart, code: RemoteCode, missed: MissedEvent[]): Promise<void> {
    const { host, updateNow } = this.#core;
    const stopRecording = listen(windowOf(host), GESTURE_EVENTS, (event) => {
      missed.push([event, event.composedPath()]);
    });
    const Class = await code.download().catch((error: unknown) => {
      this.failed.set(lazy.name, lazy);
      warn(host, `The code for "${lazy.name}" failed to load. ${String(error)}`);
    });
    this.pending.delete(lazy.name);
    this.#movingTabs.delete(lazy.name);
    // A user's unit test may be over by now, and its runner has then removed the DOM's globals.
    if (typeof document === 'undefined') return;
    stopRecording();
    if (Class) this.#make(lazy, Class, missed);
    updateNow();
  }
}
