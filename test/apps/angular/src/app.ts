import { Location } from '@angular/common';
import { Component, CUSTOM_ELEMENTS_SCHEMA, inject } from '@angular/core';
import { Router, RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';

@Component({
  selector: 'app-root',
  imports: [RouterLink, RouterLinkActive, RouterOutlet],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <tab-host
      navigation
      remember
      label="Main"
      placement="bottom"
      (tab-navigate)="$event.preventDefault(); go($event.detail.url)"
    >
      @for (link of links; track link.path) {
        <tab-item
          routerLinkActive
          #route="routerLinkActive"
          [routerLinkActiveOptions]="{ exact: link.path === '/' }"
          [attr.data-selected]="route.isActive || null"
        >
          <a [routerLink]="link.path">{{ link.label }}</a>
        </tab-item>
      }
      <main><router-outlet /></main>
    </tab-host>
  `,
})
export class App {
  router = inject(Router);
  location = inject(Location);
  links = [
    { path: '/', label: 'Home' },
    { path: '/account', label: 'Account' },
    { path: '/guide', label: 'Guide' },
  ];

  // `url` is the page's. The router wants it without the base, or only what follows the `#`.
  go(url: string) {
    const hashAt = url.indexOf('#/');
    this.router.navigateByUrl(hashAt < 0 ? this.location.normalize(url) : url.slice(hashAt + 1));
  }
}
