import { define } from 'tab-host/elements';

define({ prefix: 'acme' });
