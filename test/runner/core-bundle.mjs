export const CORE_BUNDLES = 'dist/core-bundles';

const REPLACEMENTS = {
  '/dist/cdn/tab-host.js': `/${CORE_BUNDLES}/tab-host.all.js`,
  '/dist/cdn/tab-host.global.js': `/${CORE_BUNDLES}/tab-host.all.global.js`,
};

/** Serves `tab-host/core` with `all` wherever a test asks for a CDN file. */
export function coreBundleMiddleware(context, next) {
  context.path = REPLACEMENTS[context.path] ?? context.path;
  return next();
}
