import type { Core } from '../../core/core.js';
import type { Part } from '../../core/module.js';
import { windowOf } from '../../dom/listen.js';

/** An adaptive bar is at the bottom of a host that is narrower than this. */
const BREAKPOINT = 640;

/** Resolves the `placement` attribute to a side. */
export function followPlacement(core: Core): Part {
  const { host, placement } = core;
  let isNarrow = false;
  /**
   * The `placement` at the last measurement. Measuring forces a layout, so an update measures only
   * after connecting, a resize or a change of the attribute.
   */
  let measuredFor: string | undefined;
  // A host that isn't rendered yet will most likely be about as wide as the window.
  const isOnWrongSide = (): boolean =>
    host.placement === 'adaptive' && (host.offsetWidth || innerWidth) < BREAKPOINT !== isNarrow;
  const measure = (): void => {
    if (isOnWrongSide()) isNarrow = !isNarrow;
  };

  placement.pickSide = () =>
    host.placement === 'adaptive' ? (isNarrow ? 'bottom' : 'start') : host.placement;
  core.on('measure', () => {
    if (!isOnWrongSide()) return;
    measuredFor = undefined;
    windowOf(host).requestAnimationFrame(() => host.requestUpdate());
  });
  return {
    hostConnected() {
      // The host renders as it connects, before its first update, and needs its side by then.
      if (!host.hasUpdated) measure();
      measuredFor = undefined;
    },
    beforeSelect() {
      if (measuredFor !== host.placement) measure();
      measuredFor = host.placement;
    },
  };
}
