const PARITIES: Record<string, string> = { O: 'Odd', E: 'Even', B: 'Both' };

const LABELS: Record<string, Record<string, string>> = {
  oneway: { B: 'Both ways', FT: 'With the line', TF: 'Against the line' },
  staffed: { '': 'Always', day: 'Day only', night: 'Night only' },
  kind: { hydrant: 'Hydrant', suction: 'Suction point' },
  status: {
    'in-service': 'In service',
    'out-of-service': 'Out of service',
    reserve: 'In reserve',
    retired: 'Retired',
    proposed: 'Proposed',
    support: 'No fire house',
    open: 'Open',
    closed: 'Closed',
    construction: 'Under construction',
    rough: 'Four-wheel drive',
  },
  parity: PARITIES,
  left_parity: PARITIES,
  right_parity: PARITIES,
};

/** A column's code in plain words. */
export function choiceLabel(column: string, choice: string): string {
  return LABELS[column]?.[choice] ?? choice;
}
