// Links Angular's own partly compiled packages, which its CLI would do in the build.
import '@angular/compiler';
import { bootstrapApplication } from '@angular/platform-browser';
import { App } from './app.js';

await bootstrapApplication(App);
