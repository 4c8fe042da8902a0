import { keywordTypes } from './scripts/manifest/keyword-types.mjs';
import { publicApi } from './scripts/manifest/public-api.mjs';

export default {
  globs: [
    'src/host/full-host.ts',
    'src/core/events.ts',
    'src/host/tab-host.ts',
    'src/core/keywords.ts',
    'src/item/tab-item.ts',
  ],
  litelement: true,
  packagejson: false,
  plugins: [keywordTypes(), publicApi()],
};
