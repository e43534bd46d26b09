// jQuery 4 throws when it is loaded with no window, and a module cannot choose not to import it.
// So in Node an entry that needs jQuery is its CommonJS file, which can.

/** For the CommonJS output. */
export const skipJQueryOnServer = {
  name: 'skip-jquery-on-server',
  renderChunk: (code) =>
    code.replace("require('jquery')", "typeof document === 'undefined' ? undefined : $&"),
};

/** For the output of modules: writes what Node imports in such an entry's place. */
export const addNodeEntries = {
  name: 'add-node-entries',
  generateBundle(_, files) {
    const needsJQuery = (file) => file === 'jquery' || files[file]?.imports.some(needsJQuery);
    for (const { isEntry, fileName, name } of Object.values(files)) {
      if (!isEntry || !needsJQuery(fileName)) continue;
      const source = `export * from '../../cjs/${name}.cjs';\n`;
      this.emitFile({ type: 'asset', fileName: `node/${fileName}`, source });
    }
  },
};
