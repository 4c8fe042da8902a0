/** A folder of `src/` imports only from the rows below its own, types included. */
const LAYERS = [
  ['host', 'locales'],
  ['features'],
  ['bar', 'panels', 'storage', 'url'],
  ['choice', 'children'],
  ['contracts'],
  ['item'],
  ['model', 'dom'],
];

const inFolders = (folders) => `^src/(${folders.join('|')})/`;

const layerRules = LAYERS.flatMap((row, index) =>
  row.map((folder) => ({
    name: `${folder}-imports-downwards`,
    from: { path: inFolders([folder]) },
    to: { path: '^src/', pathNot: inFolders([folder, ...LAYERS.slice(index + 1).flat()]) },
  })),
);

const rules = [
  ...layerRules,
  { name: 'no-circles', from: {}, to: { circular: true } },
  {
    name: 'one-file-knows-the-features',
    from: { pathNot: '^src/(features/|host/features\\.ts)' },
    to: { path: '^src/features/.+/' },
  },
  {
    name: 'features-load-on-demand',
    from: { pathNot: '^src/features/' },
    to: { path: '^src/features/.+/', dynamic: false },
  },
  {
    name: 'features-meet-only-in-shared',
    from: { path: '^src/features/([^/]+)/' },
    to: { path: '^src/features/.+/', pathNot: '^src/features/($1|shared)/' },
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
