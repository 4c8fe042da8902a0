let attempts = 0;

/**
 * Imports a file that has failed before. Firefox caches the failure, so there the file needs
 * another URL. A bundler names the chunk, so only the error's message has its URL.
 */
export async function importAgain<Module extends object>(
  load: () => Promise<Module>,
): Promise<Module> {
  try {
    return await load();
  } catch (error) {
    const [, address] = /imported module: (\S+)/.exec(String(error)) ?? [];
    if (!address) throw error;
    const url = new URL(address);
    url.searchParams.set('attempt', `${++attempts}`);
    const loading = import(
      /* @vite-ignore */ /* webpackIgnore: true */ url.href
    ) as Promise<Module>;
    const module = await loading.catch(() => undefined);
    // The failed URL may belong to a chunk that the wanted file imports. Such a chunk has no
    // default export.
    if (module && 'default' in module) return module;
    throw error;
  }
}
