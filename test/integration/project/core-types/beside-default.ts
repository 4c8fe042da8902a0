// An app may use the default entry while one of its libraries is built on the core.
import 'tab-host';
import { more } from 'tab-host/modules';
import { define } from 'tab-host/elements';

define({ modules: [more] });
