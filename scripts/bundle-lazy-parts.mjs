// Rollup plug-ins that build the modules with no `import()`, from the same source as the default entry.
import { readFile } from 'node:fs/promises';

/** Ends the id of a module's file in the second, static copy that the npm build makes. */
export const STATIC = '?static';

const ON_DEMAND = /onDemand\(\(\) => import\(('[^']+')\)\)/g;

/** Replaces each `onDemand(() => import('./file.js'))` with that file's default export. */
export const bundleLazyParts = (appliesTo = () => true) => ({
  name: 'bundle-lazy-parts',
  transform(code, id) {
    if (!appliesTo(id) || id.endsWith('on-demand.js')) return null;
    const imports = [];
    const body = code.replace(ON_DEMAND, (_, path) => {
      const name = `LazyPart${imports.length + 1}`;
      imports.push(`import ${name} from ${path};`);
      return name;
    });
    if (!imports.length) return null;
    return {
      code: [...imports, body.replace(/^import \{ onDemand \}.*$/m, '')].join('\n'),
      map: null,
    };
  },
});

/** Gives an entry whose id ends in `STATIC` its own copy of the modules' files. The core stays shared. */
export const copyModules = () => ({
  name: 'copy-modules',
  async resolveId(source, importer) {
    if (![source, importer].some((id) => id?.endsWith(STATIC))) return null;
    const [path, from] = [source, importer].map((id) => id?.replace(STATIC, ''));
    const { id } = await this.resolve(path, from);
    return !importer || /[\\/]dist[\\/]modules[\\/]/.test(id) ? id + STATIC : id;
  },
  load: (id) => (id.endsWith(STATIC) ? readFile(id.replace(STATIC, ''), 'utf8') : null),
});
