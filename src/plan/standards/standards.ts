const ISO = 'ISO Fire Suppression Rating Schedule';

export const STANDARDS = {
  'iso-engine': { title: 'ISO: engine', source: ISO },
  'iso-ladder': { title: 'ISO: ladder', source: ISO },
  'iso-station': { title: 'ISO: any station', source: ISO },
  'nfpa1710-engine': { title: 'NFPA 1710: first engine', source: 'NFPA 1710, for career departments' },
  'nfpa1710-alarm': { title: 'NFPA 1710: full alarm', source: 'NFPA 1710, for career departments' },
  nfpa1720: { title: 'NFPA 1720: staff', source: 'NFPA 1720, for volunteer departments' },
};

export type StandardId = keyof typeof STANDARDS;

export const STANDARD_IDS = Object.keys(STANDARDS) as StandardId[];

/** It asks where the water is, and not how soon a unit arrives, so it is judged apart from the others. */
export const HYDRANT_STANDARD = { id: 'hydrant', title: 'ISO: hydrants and hauled water', source: ISO } as const;

/** What `--standard` takes. */
export const STANDARD_CHOICES = [...STANDARD_IDS, HYDRANT_STANDARD.id];

export type StandardChoice = (typeof STANDARD_CHOICES)[number];

/** What a report covers unless told otherwise. */
export const usualStandards = (hasHydrants: boolean): StandardChoice[] =>
  hasHydrants ? STANDARD_CHOICES : STANDARD_IDS;

export const STANDARDS_CAVEAT =
  'The standards’ figures come from secondary sources, and NFPA 1750 has since merged NFPA 1710 and 1720. Results are estimates, not ratings.';
