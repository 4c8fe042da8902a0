let attempts = 0;

/** Firefox remembers that a module failed, and so has to be asked for it under another address. */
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
    // The address may be that of a chunk which the module only imports.
    if (module && 'default' in module) return module;
    throw error;
  }
}
