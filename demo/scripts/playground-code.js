// Writes a set of options in the two ways that a page can give them.

window.writeScript = (options) => {
  const write = (value) => {
    if (Array.isArray(value)) return `[${value.map(write).join(', ')}]`;
    if (typeof value !== 'string') return String(value);
    // Left as it is, `<` could end the script element that the code is pasted into.
    return `'${value.replace(/['\\]/g, '\\$&').replaceAll('<', '\\x3c')}'`;
  };
  const lines = Object.entries(options).map(([name, value]) => `  ${name}: ${write(value)},\n`);
  return `$('.article').scrollNav(${lines.length > 0 ? `{\n${lines.join('')}}` : ''});`;
};

window.writeMarkup = (options) => {
  const write = (value) => {
    if (value === true) return '';
    if (Array.isArray(value)) return `='${JSON.stringify(value)}'`;
    return `="${String(value).replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`;
  };
  const lines = Object.entries(options).map(
    ([name, value]) => `\n  data-${name.replace(/[A-Z]/g, '-$&').toLowerCase()}${write(value)}`,
  );
  return `<article data-scroll-nav${lines.join('')}>\n  …\n</article>`;
};
