import { bootstrapApplication } from '@angular/platform-browser';
import 'tab-host';
import { App } from './app';
import { providers } from './providers';

void bootstrapApplication(App, { providers });
