const ID = '\0decorate';

const HELPER = `export function __decorate(decorators, prototype, name) {
  for (const decorate of decorators.reverse()) decorate(prototype, name);
}`;

/**
 * A Rollup plug-in that supplies the function that `tsc` calls to apply decorators. Our decorators
 * define their properties themselves, so most of TypeScript's own helper would go unused.
 */
export const decorateHelper = () => ({
  name: 'decorate-helper',
  resolveId: (id) => (id === ID ? id : null),
  load: (id) => (id === ID ? HELPER : null),
  transform(code, id) {
    if (id === ID || !code.includes('__decorate(')) return null;
    return { code: `import { __decorate } from '${ID}';\n${code}`, map: null };
  },
});
