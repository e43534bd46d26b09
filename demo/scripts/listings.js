// Gives each `<pre data-title>` colours and a Copy button. With `data-source`, it shows the
// script that has that id, so the code on the page is the code that ran.

/* global create */

/** Puts code in a `<pre>`, in colour. */
function showCode(pre, source) {
  const TOKENS = [
    /(?<comment>(?<=^|\s)\/\/ .*|<!--[^]*?-->)/,
    /(?<string>'(?:\\.|[^'\\\n])*'|"[^"\n]*"|`[^`]*`)/,
    /(?<value>#[\da-f]{6}\b|\b(?:\d+(?:px)?|true|false|null|import|from|const|return)\b)/,
    /(?<name>(?<=<\/?)\w+|\b\w+(?=\()|--[\w-]+)/,
    /[\w-]+|[^]/,
  ];
  const pattern = new RegExp(TOKENS.map((token) => token.source).join('|'), 'g');
  const parts = [...source.matchAll(pattern)].map(({ 0: text, groups }) => {
    const kind = Object.keys(groups).find((name) => groups[name]);
    return kind ? create('span', { className: `token-${kind}` }, text) : text;
  });
  pre.replaceChildren(create('code', {}, ...parts));
  pre.normalize();
}

{
  const dedent = (text) => {
    const [indent] = /^ *(?=\S)/m.exec(text) ?? [''];
    return text.replaceAll(`\n${indent}`, '\n').trim();
  };

  const createCopyButton = (pre) => {
    const status = create('span', { ariaLive: 'polite' }, 'Copy');
    const button = create('button', { type: 'button' }, status);
    button.addEventListener('click', async () => {
      try {
        await navigator.clipboard.writeText(pre.textContent);
        status.textContent = 'Copied';
      } catch {
        // Pages served over plain HTTP have no clipboard.
        getSelection().selectAllChildren(pre);
        status.textContent = 'Selected, ready to copy';
      }
      setTimeout(() => (status.textContent = 'Copy'), 2500);
    });
    return button;
  };

  document.addEventListener('DOMContentLoaded', () => {
    for (const pre of document.querySelectorAll('pre[data-title]')) {
      const { title, source } = pre.dataset;
      showCode(pre, source ? dedent(document.getElementById(source).text) : pre.textContent.trim());
      const heading = create('div', { className: 'listing-title' }, title, createCopyButton(pre));
      const listing = create('div', { className: 'listing' }, heading);
      pre.replaceWith(listing);
      listing.append(pre);
      // Long lines scroll sideways, which a keyboard must be able to do too.
      pre.tabIndex = 0;
    }
  });
}
