type ViewColumn = readonly [type: 'text' | 'integer' | 'number', about: string];

export interface SqlView {
  about: string;
  columns: Readonly<Record<string, ViewColumn>>;
}

const BOX = ['text', 'The county’s number for the box'] as const;
const STATION = ['text', 'The station’s id'] as const;
const FUNCTION = ['text', 'Engine, Truck, Tanker and so on'] as const;
const MINUTES = [
  'number',
  'Travel minutes by the plan’s travel model, without turnout. Under road speeds, a place has its quickest station’s',
] as const;
const CALL = ['text', 'The call’s id'] as const;
const LEFT_OUT = 'NULL where it is left out';
const POINT = { lon: ['number', 'Longitude'], lat: ['number', 'Latitude'] } as const;

const PLACE = {
  street: ['text', 'Its street, else the road that it joins'],
  municipality: ['text', 'Its municipality'],
  box: ['text', 'The box that it is in'],
  station: ['text', 'The nearest station by road'],
  miles: ['number', 'Road miles from that station; NULL for no route'],
  minutes: MINUTES,
  ...POINT,
} as const;

/** What an analyst may query. Scripts are written against these names, so add to them and never rename. */
export const SQL_VIEWS = {
  miles: {
    about: 'Road miles from every station to every box, measured as its cards are.',
    columns: {
      station: STATION,
      box: BOX,
      miles: ['number', 'By roads that are not closed to all; NULL for no route'],
      minutes: MINUTES,
    },
  },
  cards: {
    about: 'The run card of each box’s default response, a row for each unit.',
    columns: {
      box: BOX,
      function: FUNCTION,
      rank: ['integer', '1 is first due'],
      unit: ['text', 'The unit’s name'],
      station: STATION,
      agency: ['text', 'The unit’s agency'],
      miles: ['number', 'Road miles to the box; NULL for no route'],
      source: ['text', 'listed (by the chief) or mileage'],
      card: ['text', 'The chief’s card; NULL for mileage order'],
    },
  },
  demand: {
    about: 'What is to be covered: address points, else addresses estimated along the roads, else road miles.',
    columns: {
      basis: ['text', 'addresses, estimated-addresses or road-miles'],
      weight: ['number', 'How much demand the row is. Sum it; do not count rows'],
      number: ['integer', 'An address point’s house number, without any prefix'],
      ...PLACE,
      prefix: ['text', 'What comes before an address point’s house number'],
    },
  },
  guide: {
    about: 'The street address guide.',
    columns: {
      street: ['text', 'The street'],
      low: ['integer', 'The lowest house number, without any prefix'],
      high: ['integer', 'The highest house number, without any prefix'],
      parity: ['text', 'O (odd), E (even) or B (both)'],
      community: ['text', 'The community'],
      esn: ['text', 'The emergency service number'],
      box: ['text', 'Its own box, else the one box of its ESN'],
      prefix: ['text', 'What comes before each house number'],
    },
  },
  boxes: {
    about: 'Area boxes and special boxes.',
    columns: {
      box: BOX,
      name: ['text', 'Its name'],
      kind: ['text', 'area or special'],
      agency: ['text', 'The home agency: the one given, else the nearest station’s'],
      agency_box: ['text', 'The agency’s own id for it'],
      talkgroup: ['text', 'Its primary talkgroup'],
      measured_to: ['text', 'point, or demand where its miles are the mean to all its demand'],
    },
  },
  stations: {
    about: 'The stations.',
    columns: {
      station: STATION,
      name: ['text', 'Its name'],
      agency: ['text', 'Its agency; a station with none is its own'],
      turnout_day: ['number', 'Minutes to turn out by day'],
      turnout_night: ['number', 'Minutes to turn out by night'],
      crew_day: ['integer', 'Staff who turn out by day'],
      crew_night: ['integer', 'Staff who turn out by night'],
      ...POINT,
    },
  },
  units: {
    about: 'The roster, a row for each function of each unit.',
    columns: {
      unit: ['text', 'The unit’s name'],
      function: FUNCTION,
      station: STATION,
      agency: ['text', 'Its station’s agency'],
      crew: ['text', 'Units of a station with the same crew go one at a time'],
      staffed: ['text', 'day or night; NULL at all hours'],
    },
  },
  agencies: {
    about: 'The agencies that have a station or a box.',
    columns: {
      agency: ['text', 'The agency’s id'],
      name: ['text', 'Its name'],
      talkgroup: ['text', 'Its primary talkgroup'],
    },
  },
  responses: {
    about: 'The responses as written, a row for each box and function.',
    columns: {
      box: ['text', 'A box, or * for the county'],
      incident_type: ['text', 'An incident type, or DEFAULT'],
      alarm: ['text', '1, W, 2, 3, 4 or 5'],
      period: ['text', 'day or night'],
      card: ['text', 'The chief’s card; NULL for mileage order'],
      function: FUNCTION,
      units: ['integer', 'The total on the incident at that alarm'],
    },
  },
  roads: {
    about: 'The road segments.',
    columns: {
      road: ['integer', 'Its row in the roads table, from 1'],
      name: ['text', 'The street'],
      class: ['text', 'freeway, ramp, major, minor, local, service or path'],
      oneway: ['text', 'B (both ways), FT (with the line) or TF (against it)'],
      left_community: ['text', 'The community on its left'],
      right_community: ['text', 'The community on its right'],
      closed_to: ['text', 'The functions that may not drive it; * for all'],
      length_miles: ['number', 'Its length'],
      status: ['text', 'open, closed, proposed, construction, retired or rough; only open roads are driven'],
      left_prefix: ['text', 'What comes before each house number on its left'],
      right_prefix: ['text', 'What comes before each house number on its right'],
    },
  },
  calls: {
    about: 'Past calls, if loaded. One that could not be placed has no street, box or position.',
    columns: {
      time: ['text', 'When it came, as loaded'],
      type: ['text', 'Its type, as loaded'],
      weight: ['number', 'Its weight; 1 when none is given'],
      ...PLACE,
      call: CALL,
      priority: ['text', 'Its priority, as loaded'],
      emergency: ['integer', '1 if its priority is an emergency, or if none is marked as one; else 0'],
      incident_type: ['text', 'The type that its own is mapped to, else its own'],
      agency: ['text', 'The home agency of its box'],
      hour: ['integer', 'The hour that it came in, 0 to 23'],
      weekday: ['integer', '1 is Monday, and 7 is Sunday'],
      runs: ['integer', 'How many runs it had'],
      handling: ['integer', `Seconds from receipt to the first dispatch; ${LEFT_OUT}`],
      total: ['integer', `Seconds from receipt to the first arrival of any unit; ${LEFT_OUT}`],
    },
  },
  runs: {
    about: 'Each unit sent to each call, if loaded. Join it to calls by call.',
    columns: {
      call: CALL,
      unit: ['text', 'The roster’s name for the unit, else the records’ own'],
      cad_unit: ['text', 'The records’ name for it'],
      function: ['text', 'Its first function: the roster’s, else that of the records’ unit type'],
      functions: ['text', 'All its functions, joined by semicolons'],
      station: ['text', 'Its station; NULL if it is not on the roster'],
      agency: ['text', 'Its station’s agency'],
      dispatched: ['number', 'Seconds after the call was received'],
      en_route: ['number', 'Seconds after the call was received'],
      arrived: ['number', 'Seconds after the call was received'],
      cleared: ['number', 'Seconds after the call was received'],
      turnout: ['integer', `Seconds from dispatched to en route; ${LEFT_OUT}`],
      travel: ['integer', `Seconds from en route to arrived; ${LEFT_OUT}`],
      first_unit: ['integer', '1 for the call’s first unit to arrive; else 0'],
      first_of_function: ['integer', '1 for the first to arrive of the units that serve its function; else 0'],
    },
  },
  population: {
    about: 'Census population, if loaded, spread over each block’s addresses or roads.',
    columns: { people: ['number', 'The residents at this place'], ...PLACE },
  },
} as const satisfies Record<string, SqlView>;

export type ViewName = keyof typeof SQL_VIEWS;

export type ViewRow<Name extends ViewName> = Record<keyof (typeof SQL_VIEWS)[Name]['columns'], string | number | null>;
