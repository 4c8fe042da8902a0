import { renderToPipeableStream } from 'react-dom/server';
import { App } from 'app';

const stream = renderToPipeableStream(<App />, { onShellReady: () => stream.pipe(process.stdout) });
