import { createModule } from '../../core/module.js';
import { onDemand } from '../shared/loading/on-demand.js';

/** The `bar-accessory` slot. */
export const accessory = createModule({
  name: 'accessory',
  lazy: [
    {
      name: 'accessory',
      code: onDemand(() => import('./accessory.js')),
      isWanted: ({ children, tabs }) =>
        children.bySlot.has('bar-accessory') && !tabs.byValue.has('bar-accessory'),
      renders: true,
    },
  ],
});
