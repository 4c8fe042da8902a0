import { indicatorStyles } from '../../../core/bar/indicator.styles.js';
import type { Extension } from '../../../core/module.js';
import { listen, listenInside, listenOnWindow, windowOf } from '../../../dom/listen.js';
import { addStyles } from '../../../dom/styles.js';
import { warn } from '../../../dom/warn.js';
import type { Feature, FeatureClass, Loader, MissedEvent, Offer } from '../../feature.js';
import { importAgain } from './import-again.js';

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

/** Shared by all hosts, so that only the first has to wait. */
const classes = new Map<Feature, FeatureClass<Extension>>();
const everFailed = new Set<Feature>();

/** Loads one host's features, and plugs each in. */
export class FeatureLoader implements Loader {
  readonly loading = new Map<Feature, Promise<void>>();

  readonly #core: Offer & { extensions: Extension[] };
  readonly #loaded = new Map<Feature, Extension>();
  readonly #failed = new Set<Feature>();

  constructor(core: Offer & { extensions: Extension[] }) {
    this.#core = core;
    // What failed to load is asked for again when it may be needed, or may succeed.
    listenInside(core.host, ['pointerdown', 'keydown'], this.#retry);
    listenOnWindow(core.host, ['online'], this.#retry);
    core.host.addController({ hostConnected: this.#retry });
  }

  get isAboutToMoveTabs(): boolean {
    return [...this.loading.keys()].some(
      (feature) => feature.movesTabs && !this.hasFailed(feature),
    );
  }

  hasCode(feature: Feature): boolean {
    return classes.has(feature);
  }

  hasFailed(feature: Feature): boolean {
    return this.#failed.has(feature);
  }

  loadWanted(features: readonly Feature[]): void {
    for (const feature of features) {
      if (this.#loaded.has(feature)) continue;
      if (!feature.isWanted?.(this.#core)) this.#failed.delete(feature);
      else if (!this.hasFailed(feature) || classes.has(feature)) this.use(feature);
    }
  }

  use<Instance extends object>(
    feature: Feature<Instance>,
    action?: (ready: Instance) => void,
  ): void {
    const run = (): void => {
      const ready = this.#loaded.get(feature);
      if (ready) action?.(ready as Instance);
    };
    this.#start(feature, []);
    if (!this.loading.get(feature)?.then(run)) run();
  }

  plugIn(extension: Extension): void {
    this.#core.extensions.push(extension);
    this.#core.host.addController(extension);
  }

  #retry = (event?: Event): void => {
    for (const feature of this.#failed) {
      this.#start(feature, event ? [[event, event.composedPath()]] : []);
      if (this.#loaded.has(feature)) this.#core.host.requestUpdate();
    }
  };

  #start(feature: Feature, missed: MissedEvent[]): void {
    // A load under way holds missed events, and so has to be the one to create the feature.
    if (this.#loaded.has(feature) || this.loading.has(feature)) return;
    if (classes.has(feature)) this.#create(feature, []);
    else this.loading.set(feature, this.#load(feature, missed));
  }

  #create(feature: Feature, missed: MissedEvent[]): void {
    const Class = classes.get(feature);
    if (!Class) return void this.#failed.add(feature);
    const extension = new Class(this.#core, missed);
    this.#failed.delete(feature);
    this.#loaded.set(feature, extension);
    if (Class.styles) addStyles(this.#core.host, Class.styles, indicatorStyles);
    this.plugIn(extension);
  }

  async #load(feature: Feature, missed: MissedEvent[]): Promise<void> {
    const { host, updateNow } = this.#core;
    const stopRecording = listen(windowOf(host), GESTURE_EVENTS, (event) => {
      missed.push([event, event.composedPath()]);
    });
    try {
      const module = await (everFailed.has(feature) ? importAgain(feature.load) : feature.load());
      classes.set(feature, module.default);
    } catch (error) {
      everFailed.add(feature);
      warn(host, `The code for "${feature.name}" failed to load. ${String(error)}`);
    }
    this.loading.delete(feature);
    // A user's test may be over by now, and its runner has then removed the whole DOM.
    if (typeof document === 'undefined') return;
    stopRecording();
    this.#create(feature, missed);
    updateNow();
  }
}
