// The compiler comes first, and runs in the page, so that the app needs no build tools of Angular's.
import '@angular/compiler';
import { Component, inject, provideZonelessChangeDetection, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  ActivatedRoute,
  RouterLink,
  RouterOutlet,
  provideRouter,
  withInMemoryScrolling,
} from '@angular/router';
import { LINKS, PAGES, PROSE } from './site.js';

const template = `
  <nav id="pages">
    @for (to of links; track to) { <a [routerLink]="'/' + to[0]" [fragment]="to[1]"></a> }
  </nav>
  <article>
    <h1>{{ name() }}</h1>
    @for (it of pages[name()]; track $index) { <h2 [attr.id]="it.id">{{ it.text }}</h2><p>${PROSE}</p> }
  </article>`;

const Page = Component({ template, imports: [RouterLink] })(
  class {
    links = LINKS.map((to) => to.split('#'));
    pages = PAGES;
    name = signal('');

    constructor() {
      inject(ActivatedRoute).params.subscribe(({ name }) => this.name.set(name));
    }
  },
);

const Root = Component({
  selector: 'app-root',
  template: '<router-outlet />',
  imports: [RouterOutlet],
})(class {});

// With no `anchorScrolling`, the router answers a plain link by scrolling to the top.
const router = provideRouter(
  [{ path: ':name', component: Page }],
  withInMemoryScrolling({ scrollPositionRestoration: 'enabled' }),
);
await bootstrapApplication(Root, { providers: [provideZonelessChangeDetection(), router] });
window.isHydrated = true;
