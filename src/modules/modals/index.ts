import { createModule } from '../../core/module.js';
import { presence } from '../presence/index.js';
import { watchModals } from './modals.js';

/** Keeps a modal `<dialog>` in a hidden panel from leaving the whole page inert. */
export const modals = createModule({ name: 'modals', needs: [presence], attach: watchModals });
