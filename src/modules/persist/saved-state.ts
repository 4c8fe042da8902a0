import type { ReactiveController } from 'lit';
import type { Core } from '../../core/core.js';
import { listenOnWindow } from '../../dom/listen.js';
import { warn } from '../../dom/warn.js';
import {
  boundAbsent,
  MAX_RECORD_LENGTH,
  parseRecord,
  storageKey,
  type SavedRecord,
} from '../shared/saved-record.js';

/** `storage` events reach only other windows, so hosts in this one tell each other. */
const connected = new Set<SavedState>();

/** Keeps selection, order and hidden tabs in `localStorage`, under the host's `persist` key. */
export class SavedState implements ReactiveController {
  readonly #core: Core;
  #name = '';
  #savedValue = '';
  /**
   * The state at the last update. Only a change from it is saved, so the state that the host starts
   * with isn't.
   */
  #lastText?: string;
  #recordAtDisconnect?: string;
  #hasWarned = false;

  constructor(core: Core) {
    this.#core = core;
    core.host.addController(this);
    core.on('reset', () => this.#forget());
    listenOnWindow(core.host, ['storage'], ({ key }) => {
      // No key means that the whole store was cleared.
      if (!key || key === this.#key) this.#followOtherHost();
    });
  }

  get #key(): string {
    return storageKey(this.#name);
  }

  /** The host's present state, as it would be saved. */
  get #text(): string {
    const { byValue, userHidden, userOrder } = this.#core.tabs;
    const record: SavedRecord = {
      version: 1,
      value: this.#savedValue,
      order: boundAbsent(userOrder, byValue),
      hidden: boundAbsent(userHidden, byValue),
    };
    return JSON.stringify(record);
  }

  hostConnected(): void {
    if (JSON.stringify(this.#read()) !== this.#recordAtDisconnect) this.#followOtherHost();
    connected.add(this);
  }

  hostDisconnected(): void {
    connected.delete(this);
    this.#recordAtDisconnect = JSON.stringify(this.#read());
  }

  restore(): void {
    const { host, selection, tabs } = this.#core;
    if (host.persist === this.#name) return;
    // When `persist` changes to another key, drop the old key's order, or it would be saved under
    // the new one.
    if (this.#name && host.persist) tabs.restore([], []);
    this.#name = host.persist;
    this.#lastText = undefined;
    tabs.remembersAbsent = !!this.#name;
    const record = this.#read();
    this.#savedValue = record?.value ?? '';
    if (record) tabs.restore(record.order, record.hidden);
    if (record?.value && !this.#core.mode.followsUrl) selection.wish(record.value, 'restore');
  }

  save(): void {
    const { selection, tabs } = this.#core;
    if (!this.#name || !tabs.all.length) return;
    if (selection.selected && !selection.awaits('restore')) this.#savedValue = selection.selected;
    const text = this.#text;
    const hasChanged = text !== (this.#lastText ?? text);
    this.#lastText = text;
    if (!hasChanged) return;
    if (text.length > MAX_RECORD_LENGTH) this.#warn('the record would be over 1 MB');
    else this.#write((store) => store.setItem(this.#key, text));
  }

  /**
   * Removes the record. A change that the page makes after `reset()` is saved again, even in the
   * same task.
   */
  #forget(): void {
    this.#lastText &&= this.#text;
    this.#write((store) => store.removeItem(this.#key));
  }

  #followOtherHost(): void {
    const { host, tabs } = this.#core;
    const record = this.#read();
    // If the record can't be read, keep the order that is on screen.
    if (!this.#name || record === undefined) return;
    tabs.restore(record?.order ?? [], record?.hidden ?? []);
    this.#lastText &&= this.#text;
    host.requestUpdate();
  }

  /** Returns `null` if nothing is saved, and `undefined` if it can't be read. */
  #read(): SavedRecord | null | undefined {
    return this.#withStore((store) => {
      const text = store.getItem(this.#key);
      const record = text === null ? null : parseRecord(text);
      if (typeof record !== 'string') return record;
      this.#warn(`the saved record is ${record}`);
      return undefined;
    });
  }

  #write(change: (store: Storage) => void): void {
    this.#withStore((store) => {
      if (parseRecord(store.getItem(this.#key) ?? '') === 'from a newer version') return;
      change(store);
      for (const other of connected) {
        if (other !== this && other.#name === this.#name) other.#followOtherHost();
      }
    });
  }

  #withStore<T>(use: (store: Storage) => T): T | undefined {
    try {
      if (this.#name) return use(localStorage);
    } catch (error) {
      this.#warn(`localStorage is blocked or full (${String(error)})`);
    }
    return undefined;
  }

  #warn(cause: string): void {
    if (!this.#hasWarned) warn(this.#core.host, `persist="${this.#name}": ${cause}.`);
    this.#hasWarned = true;
  }
}
