<script>
  import { afterNavigate } from '$app/navigation';
  import { LINKS, PAGES, PROSE } from '../../../site.js';

  const { data } = $props();
  afterNavigate(() => (window.isHydrated = true));
</script>

<nav id="pages">
  {#each LINKS as to}<a href="/{to}" aria-label={to}></a>{/each}
</nav>
<nav id="plain">
  {#each PAGES.guide as { id }}<a href="#{id}" aria-label={id}></a>{/each}
</nav>
<article>
  <h1>{data.name}</h1>
  {#each PAGES[data.name] as { id, text }}
    <h2 {id}>{text}</h2>
    <p>{PROSE}</p>
  {/each}
</article>
