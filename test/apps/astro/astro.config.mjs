import node from '@astrojs/node';
import svelte from '@astrojs/svelte';

export default {
  base: process.env.BASE_PATH,
  output: 'server',
  adapter: node({ mode: 'standalone' }),
  integrations: [svelte()],
  redirects: { '/guide/old': '/account' },
};
