import { define, TabHost, type TabChangeEvent } from 'tab-host/core';
import { all, more, persist } from 'tab-host/modules';
import 'tab-host/testing';

define();
define({ modules: all });
define({ prefix: 'acme', modules: [more, persist] });
// @ts-expect-error A module's name is not a module.
define({ modules: ['more'] });
// @ts-expect-error A module can't be written outside the package.
define({ modules: [{ name: 'more' }] });

export class AcmeTabs extends TabHost {
  static modules = [more];
}

// @ts-expect-error A subclass's list is checked too.
export class WrongTabs extends TabHost {
  static modules = ['more'];
}

const host: TabHost = document.createElement('tab-host');
host.addEventListener('tab-change', (event) => event satisfies TabChangeEvent);
// @ts-expect-error The order is a list.
host.order = 'a b';
