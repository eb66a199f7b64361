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

export const STANDARDS_CAVEAT =
  'The standards’ figures come from secondary sources, and NFPA 1750 has since merged NFPA 1710 and 1720. Results are estimates, not ratings.';
