import { render } from '@lit-labs/ssr';
import { collectResult } from '@lit-labs/ssr/lib/render-result.js';
import { html } from 'lit';
import 'tab-host/context';
import 'tab-host/locales/de';
import { tabs } from './page.js';

const page = process.argv[2] === 'component' ? html`<journal-page></journal-page>` : tabs();
console.log(await collectResult(render(page)));
