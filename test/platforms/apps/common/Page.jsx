'use client';
import { useEffect } from 'react';
import { LINKS, PAGES, PROSE } from './site.js';

/** `renderLink` gives the router's link. Headings are keyed by place, so React keeps them between pages. */
export function Page({ name, renderLink }) {
  useEffect(() => void (window.isHydrated = true), []);
  return (
    <>
      <link rel="stylesheet" href="/site.css" precedence="default" />
      <nav id="pages">{LINKS.map(renderLink)}</nav>
      <nav id="plain">
        {PAGES.guide.map(({ id }) => (
          <a key={id} href={`#${id}`} />
        ))}
      </nav>
      <article>
        <h1>{name}</h1>
        {PAGES[name].flatMap(({ id, text }, index) => [
          <h2 key={index} id={id}>
            {text}
          </h2>,
          <p key={`${index}p`}>{PROSE}</p>,
        ])}
      </article>
    </>
  );
}
