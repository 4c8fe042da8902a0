import { AngularNodeAppEngine, isMainModule, writeResponseToNodeResponse } from '@angular/ssr/node';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';

// The build imports this file too.
if (isMainModule(import.meta.url)) {
  const engine = new AngularNodeAppEngine();
  const folder = join(import.meta.dirname, '../browser');
  const files = readdirSync(folder);
  // With this set, only the browser renders, so that one build serves any base path and a hash.
  const base = process.env['BASE_PATH'];

  createServer(async (request, response) => {
    const file = files.find((name) => request.url === `${base ?? ''}/${name}`);
    if (file) {
      const type = file.endsWith('.css') ? 'text/css' : 'text/javascript';
      response.writeHead(200, { 'content-type': type }).end(readFileSync(join(folder, file)));
    } else if (base !== undefined) {
      const page = readFileSync(join(folder, 'index.csr.html'), 'utf8');
      response.writeHead(200, { 'content-type': 'text/html' });
      response.end(page.replace('<base href="/"', `<base href="${base}/"`));
    } else {
      const page = (await engine.handle(request)) ?? new Response(null, { status: 404 });
      await writeResponseToNodeResponse(page, response);
    }
  }).listen(Number(process.env['PORT']), process.env['HOST']);
}
