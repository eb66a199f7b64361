// `knip` finds what nothing uses. `knip --production` leaves the tests out, and finds what only they use.
export default ({ production }) => ({
  // The rest are found through package.json and index.html. A `!` counts in both runs.
  entry: [
    'scripts/{bench/*,bench/peers/main,crs-catalog}.ts!',
    ...(production ? ['scripts/demo/**/*.ts!'] : []),
    'scripts/lint/imports.mjs',
    // Reached through an alias in vite.config.ts.
    'src/app/worker/geos.ts!',
  ],
  project: ['src/**/*.{ts,svelte}!', 'scripts/**/*.{ts,mjs}', 'tests/**/*.ts'],
  ignoreDependencies: [
    '@typescript/native-preview', // Run by `svelte-check --tsgo`.
    'epsg-index', // Read through createRequire in scripts/crs-catalog.ts.
    'inter-ui', // A font, named in src/app/styles/base.css.
  ],
  // A file may export a part of its work so that it can be tested.
  ignoreExportsUsedInFile: production,
  include: production ? ['files', 'exports', 'types'] : [],
});
