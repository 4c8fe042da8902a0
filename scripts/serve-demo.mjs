// Serves `site/` on localhost: on `PORT`, else on the default port, else on any free one.
import { existsSync } from 'node:fs';
import { stop } from './browser.mjs';
import { serve } from './static-server.mjs';

const DEFAULT_PORT = 8000;
const { PORT } = process.env;

if (!existsSync('site/index.html')) stop('The demo is not built yet. Run: npm run build');
if (PORT && !(/^\d+$/.test(PORT) && Number(PORT) <= 65535)) {
  stop(`PORT must be a number from 0 to 65535, not "${PORT}".`);
}

const serveOn = (port) => serve('site', { port, headers: { 'cache-control': 'no-cache' } });

const { url } = await serveOn(Number(PORT || DEFAULT_PORT)).catch((error) =>
  // Whoever names a port is going to look for the demo there, so no other will do.
  PORT ? stop(`Can't serve on port ${PORT} (${error.code}). Set another PORT.`) : serveOn(0),
);
console.log(`The demo is at ${url}/ and the manual at ${url}/manual/ (Ctrl+C stops them)`);
