import { nothing, type CSSResult, type ReactiveController } from 'lit';
import { addStyles } from '../dom/styles.js';
import { indicatorStyles } from './bar/indicator.styles.js';
import type { Core } from './core.js';
import type { BarPlace, LazyPart, MissedEvent, Module, Part, PartClass } from './module.js';

/** The state of one host's requests for code. A host that has fetched nothing has none. */
export interface Loading {
  /** By the lazy part's name. Each resolves once the part is made, or has failed to load. */
  readonly pending: ReadonlyMap<string, Promise<void>>;
  readonly failed: ReadonlyMap<string, LazyPart>;
  readonly isAboutToMoveTabs: boolean;
}

/** A part's place in the running order. A lazy part's is empty until the part is made. */
interface Entry {
  lazy?: LazyPart;
  part?: Part;
  styles?: readonly CSSResult[];
}

/** Makes the parts of one host's modules, and calls them in the modules' order. */
export class ModuleRunner implements ReactiveController {
  /** The parts that have been made, in order. */
  parts: Part[] = [];
  loading?: Loading;

  readonly #core: Core;
  readonly #entries: Entry[] = [];
  #renderers: Entry[] = [];

  constructor(
    core: Core,
    readonly list: readonly Module[],
  ) {
    this.#core = core;
  }

  /** Makes the eager parts. */
  attach(): void {
    for (const { attach, lazy = [] } of this.list) {
      const part = attach?.(this.#core);
      if (part) this.#entries.push({ part });
      for (const each of lazy) this.#entries.push({ lazy: each });
    }
    this.#renderers = this.#entries.filter(({ lazy, part }) => lazy?.renders ?? !!part?.renderAt);
    this.#listParts();
    this.#core.host.addController(this);
  }

  makeWantedParts(): void {
    for (const { lazy, part } of this.#entries) {
      if (!part && lazy?.isWanted?.(this.#core)) this.use(lazy);
    }
  }

  /** Makes a lazy part if need be, and calls `action` with it. Calls wait in order for its code. */
  use<Instance extends object>(lazy: LazyPart<Instance>, action?: (part: Instance) => void): void {
    const entry = this.#entryOf(lazy);
    const run = (): unknown => entry.part && action?.(entry.part as Instance);
    if (!entry.part) {
      if ('fetchFor' in lazy.code) lazy.code.fetchFor(this.#core, lazy);
      else this.make(lazy, lazy.code);
    }
    const request = this.loading?.pending.get(lazy.name);
    if (request) void request.then(run);
    else run();
  }

  make(lazy: LazyPart, Class: PartClass, missed: MissedEvent[] = []): void {
    const { host } = this.#core;
    const part: Part = new Class(this.#core, missed);
    Object.assign(this.#entryOf(lazy), { part, styles: Class.styles });
    this.#listParts();
    if (Class.styles) {
      const styles = this.#entries.flatMap((entry) => entry.styles ?? []);
      addStyles(host, styles, indicatorStyles);
    }
    if (host.isConnected) part.hostConnected?.();
  }

  /**
   * Lit matches a list's items by index. Lazy parts keep their index while they are missing, so
   * that the arrival of one doesn't rebuild what the others have rendered.
   */
  renderAt(place: BarPlace): unknown[] {
    return this.#renderers.map(({ part }) => part?.renderAt?.(place) ?? nothing);
  }

  hostConnected(): void {
    for (const part of this.parts) part.hostConnected?.();
  }

  hostDisconnected(): void {
    for (const part of this.parts) part.hostDisconnected?.();
  }

  hostUpdate(): void {
    for (const part of this.parts) part.hostUpdate?.();
  }

  hostUpdated(): void {
    for (const part of this.parts) part.hostUpdated?.();
  }

  /** By name: under `tab-host.js?with-a-query`, a fetched chunk has its own copy of each object. */
  #entryOf({ name }: LazyPart): Entry {
    return this.#entries.find(({ lazy }) => lazy?.name === name) as Entry;
  }

  #listParts(): void {
    this.parts = this.#entries.map(({ part }) => part).filter((part) => !!part);
  }
}
