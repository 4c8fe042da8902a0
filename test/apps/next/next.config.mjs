import { join } from 'node:path';

// The folder that holds Next itself. It would otherwise guess, among several lock files.
export default {
  turbopack: { root: join(import.meta.dirname, '../../..') },
  basePath: process.env.BASE_PATH,
};
