import { AngularNodeAppEngine, isMainModule, writeResponseToNodeResponse } from '@angular/ssr/node';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';

// The build imports this file too.
if (isMainModule(import.meta.url)) {
  const engine = new AngularNodeAppEngine();
  const folder = join(import.meta.dirname, '../browser');
  const files = readdirSync(folder);

  createServer(async (request, response) => {
    const file = files.find((name) => request.url === `/${name}`);
    if (file) {
      const type = file.endsWith('.css') ? 'text/css' : 'text/javascript';
      response.writeHead(200, { 'content-type': type }).end(readFileSync(join(folder, file)));
    } else {
      const page = (await engine.handle(request)) ?? new Response(null, { status: 404 });
      await writeResponseToNodeResponse(page, response);
    }
  }).listen(Number(process.env['PORT']), process.env['HOST']);
}
