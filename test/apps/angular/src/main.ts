import { HashLocationStrategy, LocationStrategy } from '@angular/common';
import { bootstrapApplication } from '@angular/platform-browser';
import 'tab-host';
import { App } from './app';
import { providers } from './providers';

const hash =
  'hasHash' in window ? { provide: LocationStrategy, useClass: HashLocationStrategy } : [];

void bootstrapApplication(App, { providers: [providers, hash] });
