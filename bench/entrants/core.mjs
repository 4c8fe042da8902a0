import { coreApp } from '../../scripts/plain-page.mjs';
import tabHost from './tab-host.mjs';

/** `tab-host/core` with no module, bundled by esbuild as the peers are. */
export default { ...tabHost, id: 'core', name: 'core', script: undefined, source: coreApp([]) };
