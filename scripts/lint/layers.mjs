/** The folders of src, and the others that each may import. docs/architecture.md says what they hold. */
const BASE = ['cache', 'geo', 'plan'];
const COUNTY = [...BASE, 'routing', 'address', 'db', 'county'];

/** @type {Record<string, string[]>} */
export const LAYERS = {
  cache: [],
  geo: ['cache'],
  solver: [],
  routing: ['cache', 'geo'],
  plan: ['cache', 'geo'],
  db: ['plan'],
  address: BASE,
  formats: BASE,
  county: COUNTY,
  analysis: [...COUNTY, 'solver'],
  intake: [...COUNTY, 'formats', 'analysis'],
  reports: [...COUNTY, 'formats', 'analysis'],
  engine: [...COUNTY, 'solver', 'formats', 'analysis', 'intake', 'reports'],
};

export const FRONT_ENDS = ['app', 'cli'];

/** The tasks in src/analysis. Each may import those before it. */
export const TASKS = [
  ...[
    'calibration',
    'dispatch',
    'cards',
    'coverage',
    'water',
    'zones',
    'siting',
    'fixes',
    'mutual-aid',
    'history',
    'transfers',
  ],
  ...['redraw', 'checks', 'compare', 'what-if', 'replay', 'improvements', 'submission', 'sql'],
];

/** A front end reaches these only through the engine, so the page neither downloads them nor works anything out. */
export const ENGINE_ONLY = /^(cache|db|solver|routing|reports)\/|^geo\/overlay/;
