import lancaster from '../../data/presets/lancaster.json';
import type { Counts } from './types';

export interface IncidentType {
  type: string;
  structureFire?: boolean;
}

/** A county's policy, kept as data. */
export interface Preset {
  name: string;
  /** The primary talkgroup of a plan that names none. */
  talkgroup: string;
  incidentTypes: IncidentType[];
  /** Our starting point for a first alarm, used where the plan has no response. */
  template: { types: string[]; counts: Counts }[];
}

export const PRESET = lancaster as unknown as Preset;
