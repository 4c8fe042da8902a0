import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, normalize } from 'node:path';

const TYPES = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.mjs': 'text/javascript',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.webp': 'image/webp',
};

/**
 * Serves `root` on localhost. `intercept(request, response)` sees each request first, and returns
 * true if it has answered. Port 0 takes any free one.
 */
export async function serve(root, { port = 0, headers = {}, intercept } = {}) {
  const server = createServer(async (request, response) => {
    if (await intercept?.(request, response)) return;
    try {
      const { pathname } = new URL(request.url, 'http://localhost');
      const path = normalize(decodeURIComponent(pathname.replace(/\/$/, '/index.html')));
      const body = await readFile(join(root, path));
      const type = TYPES[extname(path)] ?? 'application/octet-stream';
      response.writeHead(200, { 'content-type': type, ...headers }).end(body);
    } catch {
      response.writeHead(request.url === '/favicon.ico' ? 204 : 404).end();
    }
  });
  await new Promise((resolve, reject) => {
    server.once('error', reject).listen(port, '127.0.0.1', resolve);
  });
  return {
    url: `http://localhost:${server.address().port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
