// A page's script. It takes away all that MDN's data says is newer than the browser floor.

for (const [owner, member] of window.NEWER_APIS) {
  if (!member) delete window[owner];
  else if (owner === 'Window') delete window[member];
  else for (const holder of [window[owner], window[owner]?.prototype]) delete holder?.[member];
}

for (const { prototype } of [Element, Document, DocumentFragment]) {
  for (const name of ['matches', 'closest', 'querySelector', 'querySelectorAll']) {
    const original = prototype[name];
    if (!original) continue;
    prototype[name] = function (selector) {
      if (/:(dir|has|state)\(|:popover-open/.test(selector)) {
        throw new DOMException(`${selector} is not a valid selector`, 'SyntaxError');
      }
      return original.call(this, selector);
    };
  }
}
