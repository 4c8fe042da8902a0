import { createModule } from '../../core/module.js';

const PULSE_MS = 10;

/** The `haptics` attribute. */
export const haptics = createModule({
  name: 'haptics',
  attach(core) {
    core.on('pick', () => core.host.haptics && navigator.vibrate?.(PULSE_MS));
  },
});
