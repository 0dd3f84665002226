// The lines between the source folders.
const HOSTS = '^src-main/(desktop|cli|web)/';
const packages = (...names) => `(^|/)node_modules/(@types/)?(${names.join('|')})/`;
const forbid = (name, comment, from, to) => ({ name, comment, severity: 'error', from, to });

module.exports = {
  forbidden: [
    forbid(
      'core-is-pure',
      'The domain needs no host, screen, database or file system.',
      { path: '^src-core/' },
      { pathNot: ['^src-core/', packages('zod', 'highs', 'jsbarcode')] },
    ),
    forbid(
      'main-has-no-screens',
      'The screens reach the service, never the reverse.',
      { path: '^src-main/' },
      { path: ['^src-renderer/', packages('vue', 'pinia')] },
    ),
    forbid(
      'electron-in-desktop-only',
      'All else must run without Electron.',
      { pathNot: '^src-main/desktop/' },
      { path: packages('electron') },
    ),
    forbid(
      'sqlite-in-store-only',
      'One folder knows the plant file.',
      { pathNot: '^src-main/store/' },
      { path: packages('better-sqlite3') },
    ),
    forbid(
      'engine-has-no-files',
      'The engine gets its plant in a message.',
      { path: '^src-main/engine/' },
      { path: '^src-main/', pathNot: '^src-main/engine/' },
    ),
    forbid(
      'service-is-on-top',
      'The store and the exchange call nothing of what uses them.',
      { path: '^src-main/(store|exchange)/' },
      { path: '^src-main/(service|engine)/', dependencyTypesNot: ['type-only'] },
    ),
    forbid('nothing-needs-a-host', 'The service is the same under every host.', { pathNot: HOSTS }, { path: HOSTS }),
    forbid(
      'hosts-are-thin',
      'A host reaches plants through the service.',
      { path: HOSTS },
      { path: '^src-main/(store|exchange)/' },
    ),
    forbid(
      'screens-take-only-types',
      "Of the main process, the screens know only the service's types.",
      { path: '^src-renderer/' },
      { path: '^src-main/', dependencyTypesNot: ['type-only'] },
    ),
    forbid(
      'screens-know-only-the-api',
      'Those types are in api.ts and shell-api.ts.',
      { path: '^src-renderer/' },
      { path: '^src-main/', pathNot: '^src-main/service/(shell-)?api\\.ts$' },
    ),
    forbid(
      'screens-have-no-node',
      'The window is sandboxed.',
      { path: '^src-renderer/' },
      { dependencyTypes: ['core'] },
    ),
    forbid(
      'source-stands-alone',
      'The product needs no test, script or file outside the project.',
      { path: '^src-' },
      { path: '^(test|scripts|\\.ci|\\.\\.)/', pathNot: '/node_modules/' },
    ),
    forbid(
      'no-cycles',
      'Modules that need each other at run time are one module.',
      {},
      { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
    ),
    forbid(
      'imports-resolve',
      'An import that is not found would slip past every other rule.',
      {},
      { couldNotResolve: true },
    ),
    forbid(
      'packages-are-declared',
      'Every package that is used is in package.json.',
      {},
      { dependencyTypes: ['npm-no-pkg', 'npm-unknown'] },
    ),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default', 'types'],
      mainFields: ['module', 'main', 'types'],
    },
  },
};
