import { Component } from '@angular/core';
import { provideClientHydration, withEventReplay } from '@angular/platform-browser';
import { provideRouter, withComponentInputBinding, withInMemoryScrolling } from '@angular/router';
import { Account } from './account';
import { Guide } from './guide';

@Component({ selector: 'app-home', template: '<h1>Welcome</h1>' })
class Home {}

@Component({ selector: 'app-print', template: '<h1 style="height: 3000px">The whole guide</h1>' })
class Print {}

const routes = [
  { path: '', component: Home },
  { path: 'account', component: Account },
  { path: 'guide', component: Guide },
  { path: 'guide/print', component: Print },
  { path: 'guide/old', redirectTo: 'account' },
];

export const providers = [
  provideRouter(
    routes,
    withComponentInputBinding(),
    withInMemoryScrolling({ scrollPositionRestoration: 'enabled' }),
  ),
  provideClientHydration(withEventReplay()),
];
