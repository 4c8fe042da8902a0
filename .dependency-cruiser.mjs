/** A folder of `src/` imports only from the rows below its own. */
const LAYERS = [['host', 'locales'], ['modules'], ['core'], ['item'], ['model', 'dom']];

/** The core and the modules know the element that they serve, but only as a type. */
const HOST_CLASS = '^src/host/tab-host\\.ts$';
const MODULE_FILES = '^src/modules(/|\\.ts$)';

const inFolders = (folders) => `^src/(${folders.join('|')})(/|\\.ts$)`;

const layerRules = LAYERS.flatMap((row, index) =>
  row.map((folder) => ({
    name: `${folder}-imports-downwards`,
    from: { path: `^src/${folder}/` },
    to: {
      path: '^src/',
      pathNot: [
        inFolders([folder, ...LAYERS.slice(index + 1).flat()]),
        ...(['modules', 'core'].includes(folder) ? [HOST_CLASS] : []),
      ],
    },
  })),
);

const rules = [
  ...layerRules,
  {
    name: 'the-host-is-only-a-type-below-it',
    from: { path: '^src/(modules|core)/' },
    to: { path: HOST_CLASS, dependencyTypesNot: ['type-only'] },
  },
  {
    name: 'the-core-reaches-no-module',
    from: { path: '^src/core\\.ts$' },
    to: { path: MODULE_FILES, reachable: true },
  },
  {
    name: 'no-circles',
    from: {},
    to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
  },
  {
    // A module imports another's index.ts only to list it in `needs`.
    name: 'modules-meet-only-in-shared',
    from: { path: '^src/modules/([^/]+)/' },
    to: { path: '^src/modules/', pathNot: '^src/modules/($1/|shared/|[^/]+/index\\.ts$)' },
  },
  { name: 'the-model-is-pure', from: { path: '^src/model/' }, to: { pathNot: '^src/model/' } },
  // An import that isn't followed would escape the rules above.
  { name: 'imports-resolve', from: {}, to: { path: '^[.]', couldNotResolve: true } },
];

export default {
  forbidden: rules.map((rule) => ({ ...rule, severity: 'error' })),
  options: {
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
  },
};
