import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';

const PAUSE = '<!--pause-->';
const gates = new Map();

function gate(name) {
  if (!gates.has(name)) {
    let open;
    gates.set(name, { opened: new Promise((resolve) => (open = resolve)), open });
  }
  return gates.get(name);
}

async function* withPauses(html) {
  for (const [index, part] of html.split(PAUSE).entries()) {
    if (index) await sleep(150);
    // Browsers hold back a short start of a document.
    yield index ? part : part.replace('<head>', `<head>${' '.repeat(2048)}`);
  }
}

/**
 * Serves what tests of whole pages need:
 * - `/page/<base64url of HTML>`: that page, with a network pause at each `<!--pause-->`;
 *   with `?now=<base64url of HTML>`, what that page has become since;
 * - `/broken/<word>/<path>`: the file, unless its name holds the word;
 * - `/flaky/<gate>/<path>`: the file, but on-demand chunks fail until `/open/<gate>`;
 * - `/held/<gate>/<path>`: the file, but on-demand chunks only after `/open/<gate>`.
 */
export async function pageMiddleware(context, next) {
  const [, kind, word, ...rest] = context.path.split('/');
  const path = `/${rest.join('/')}`;
  const isChunk = !path.endsWith('/tab-host.js');
  if (kind === 'page') {
    context.respond = false;
    context.res.writeHead(200, { 'content-type': 'text/html; charset=utf-8' });
    const html = Buffer.from(context.query.now ?? word, 'base64url').toString();
    Readable.from(withPauses(html)).pipe(context.res);
  } else if (kind === 'open') {
    gate(word).open();
    gate(word).isOpen = true;
    context.body = 'open';
  } else if (
    kind === 'broken' ? path.includes(word) : kind === 'flaky' && isChunk && !gate(word).isOpen
  ) {
    // Past the runner, which would have the browser cache the failure.
    context.respond = false;
    context.res.writeHead(503).end('broken');
  } else {
    if (kind === 'held' && isChunk) await gate(word).opened;
    if (['held', 'broken', 'flaky'].includes(kind)) context.path = path;
    await next();
  }
}
