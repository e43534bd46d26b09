import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { createProject } from './consumer.js';

/** The packages that each file's user has besides ours. */
const USERS = {
  'with-jquery.ts': ['@types/jquery'],
  'one-family.ts': ['@types/jquery'],
  'classic.ts': ['@types/jquery'],
  'parts.ts': [],
  'sticky-only.ts': ['@types/jquery'],
  'without-jquery.ts': [],
};

/** `type` goes in the user's package.json, and picks our ESM or our CommonJS declarations. */
const SETUPS = {
  'a bundler': { type: 'module', module: 'preserve' },
  'ESM in Node': { type: 'module', module: 'node16' },
  CommonJS: { type: 'commonjs', module: 'node16' },
};

/** What `tsc` would print in a folder with this tsconfig.json. In one process it warms up only once. */
function compile(folder, config) {
  const { fileNames, options, errors } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
  const host = { ...ts.createCompilerHost(options), getCurrentDirectory: () => folder };
  const program = ts.createProgram(fileNames, options, host);
  return ts.formatDiagnostics([...errors, ...ts.getPreEmitDiagnostics(program)], host);
}

const projects = {};

for (const [file, others] of Object.entries(USERS)) {
  QUnit.module(`types, ${file}`, (hooks) => {
    let folder;
    hooks.before(async () => {
      folder = await (projects[others] ??= createProject(file, others));
      cpSync('test/package/types', folder, { recursive: true });
    });

    for (const [name, { type, module }] of Object.entries(SETUPS)) {
      QUnit.test(`compiles, and its wrong lines do not, for ${name}`, (assert) => {
        // Our declarations are checked too. Only TypeScript's own are skipped.
        const checks = { strict: true, noEmit: true, skipDefaultLibCheck: true };
        const types = others.map((it) => it.replace('@types/', ''));
        const compilerOptions = { ...checks, module, types, lib: ['es2020', 'dom'] };
        writeFileSync(join(folder, 'package.json'), JSON.stringify({ type }));
        assert.strictEqual(compile(folder, { compilerOptions, files: [file] }), '');
      });
    }
  });
}
