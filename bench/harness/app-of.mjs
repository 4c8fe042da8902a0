import { benchFolder, rootFolder } from './paths.mjs';

/** The source of an app that uses an entrant, as esbuild's `stdin`. */
export const appOf = ({ source, imports, folder = rootFolder, package: peer }) => ({
  contents: source ?? imports.map((path) => `import '${path}';`).join('\n'),
  resolveDir: peer ? benchFolder : folder,
});
