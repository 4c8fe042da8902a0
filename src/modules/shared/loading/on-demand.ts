import type { Core } from '../../../core/core.js';
import type { LazyPart, PartClass } from '../../../core/module.js';
import { importAgain } from './import-again.js';
import { Loader, type RemoteCode } from './loader.js';

/** The least time between a failed request for a file and the next one, however many hosts ask. */
const RETRY_PAUSE_MS = 1000;

/**
 * The `code` of a lazy part: its file is fetched when a host first needs it.
 *
 * Write it exactly as `onDemand(() => import('./file.js'))`. For `tab-host/modules` and the
 * single-file bundles, the build replaces that call with a static import of the class.
 */
export function onDemand<Instance extends object>(
  load: () => Promise<{ default: PartClass<Instance> }>,
): Exclude<LazyPart<Instance>['code'], PartClass> {
  let request: Promise<PartClass> | undefined;
  let pause: Promise<unknown> | undefined;

  async function download(): Promise<PartClass> {
    try {
      const module = await (pause?.then(() => importAgain(load)) ?? load());
      return (code.Class = module.default);
    } catch (error) {
      pause = new Promise((resolve) => setTimeout(resolve, RETRY_PAUSE_MS));
      request = undefined;
      throw error;
    }
  }

  const code: RemoteCode = { download: () => (request ??= download()) };
  return {
    fetchFor(core: Core, lazy: LazyPart): void {
      ((core.modules.loading ??= new Loader(core)) as Loader).fetch(lazy, code);
    },
  };
}
