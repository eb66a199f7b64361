export type Severity = 'error' | 'warning' | 'info';

/** From the worst down. */
export const SEVERITIES: readonly Severity[] = ['error', 'warning', 'info'];

export interface CheckWords {
  title: string;
  /** Why it matters and what to do, for someone who has never used a GIS. */
  explanation: string;
}

const words = (title: string, explanation: string): CheckWords => ({ title, explanation });

/** Findings of one severity are listed in this order, which puts causes before their effects. */
export const CHECK_WORDS = {
  'layers-far-apart': words(
    'Layer far from the roads',
    'This layer lies nowhere near the roads. It was probably read in the wrong coordinate system, or is from another county. Load it again and check its map preview.',
  ),
  'roads-not-split': words(
    'Roads cross without joining',
    'Lines that cross in the middle of both count as an overpass. So many do here that the layer was plainly never split at its junctions, and miles will be too long until crossings are joined.',
  ),
  'id-became-date': words(
    'Id changed by a spreadsheet',
    'Spreadsheets turn ids such as 7-1-1 into dates, and 05 into 5. The changed id no longer matches the other tables. Put the real one back.',
  ),
  'invalid-polygon': words(
    'Invalid polygon',
    'The outline crosses or doubles back on itself, so it is unclear what lies inside, and other programs may refuse it.',
  ),
  'box-gap': words(
    'In no box',
    'A call here has no box, and so no run card or home agency. Extend a neighbouring box, or mark it as known if it is outside your area.',
  ),
  'box-overlap': words('Boxes overlap', 'A call here could get either run card. Move one border.'),
  'box-no-route': words(
    'No route to a box',
    'No station can drive to the point that this box is measured to, so its card cannot be filled by mileage. Look for a missing road or bridge, or list its units by hand.',
  ),
  'measure-point-misleads': words(
    'Measure point misleads',
    'Mileage order puts first the station that is nearest to one point of the box, but another is nearest to most of it. The fix moves the point. To rest on no one point, measure boxes by mean miles under Data, Plan.',
  ),
  'box-duplicate': words(
    'Duplicate boxes',
    'The county refuses boxes that differ only in their numbers. Merge them under Boxes, Redraw, Duplicates, or give one a response of its own.',
  ),
  'box-number': words(
    'Number breaks the scheme',
    'The county numbers a box by its first-due company and its class. Renumber it under Boxes, Redraw, Numbers.',
  ),
  'special-box-unplaced': words(
    'Special box not placed',
    'Its address is not found on the map, so calls there may get the card of the box around it. Correct the address, add its community, or give it a point.',
  ),
  'station-unplaced': words(
    'Station not placed',
    'A station with no place on the roads has no route anywhere, so mileage puts its units on no card.',
  ),
  'station-far-from-road': words(
    'Station far from a road',
    'The hop from a station to its road is not counted, so this station looks nearer to everything than it is. Move it, or give it an entry point and the miles to it.',
  ),
  'station-road-cut-off': words(
    'Station on a cut-off road',
    'The road nearest to this station cannot be reached both ways from the other roads. Join that road up, or move the access point to where the units really pull out.',
  ),
  'road-disconnected': words(
    'Road cut off',
    'No station can reach this piece of road. Unless it is an island or lies at the edge of the data, a line is missing or stops short.',
  ),
  'one-way-trap': words(
    'One-way trap',
    'One-way streets leave no way in, or no way back out. Unless this is the edge of the data, one of them points the wrong way.',
  ),
  'road-near-miss': words(
    'Road ends nearly meet',
    'A road stops just short of another, so routes go the long way round. Join them, unless a gate or barrier stands there.',
  ),
  'range-overlap': words(
    'Ranges overlap',
    'Two sides of a street in one community claim the same house numbers, so an address could be placed on either.',
  ),
  'range-parity': words(
    'Mixed parity',
    'One side of a street is normally odd and the other even. Where they are mixed, an address may be placed on the wrong side, and so in the wrong box.',
  ),
  'street-duplicate': words(
    'Street name used twice',
    'The county wants each street name to be unique within its municipality, or units may be sent to the wrong street.',
  ),
  'address-duplicate': words(
    'Duplicate address',
    'An address must be unique within its municipality, or units may be sent to the wrong house.',
  ),
  'address-out-of-range': words(
    'Address outside its range',
    "The point's number is not in the range of the street beside it. Either the point or the range is wrong.",
  ),
  'address-wrong-side': words(
    'Address on the wrong side',
    'The point is across the street from the side that has its number. Where a border runs down the street, that changes its box.',
  ),
  'guide-overlap': words(
    'Guide rows overlap',
    'Two rows of the street address guide claim the same address. If they give different boxes, dispatch may use either.',
  ),
  'guide-box-mismatch': words(
    'Guide and map disagree',
    'The street address guide gives one box and the polygons another, so dispatch and this plan may send different units. Correct whichever is out of date.',
  ),
  'guide-not-on-map': words(
    'Guide row not on the map',
    'No centerline has these addresses, so they cannot be shown or driven to. The street may be new, or spelt another way on the map.',
  ),
  'guide-match-rate': words(
    'Guide match rate below target',
    'The usual target for 9-1-1 data is that the guide and the centerlines agree 98% of the time.',
  ),
  'unknown-unit': words(
    'Unit not on the roster',
    'A run card lists a unit that the roster lacks, so it is passed over and the units after it move up.',
  ),
  'unknown-station': words(
    'Unit of an unknown station',
    'The roster puts units at a station that the station list lacks, so they have no route anywhere.',
  ),
  'unknown-box': words('Unknown box', 'These rows name a box that the plan lacks, so they never apply.'),
  'unknown-card': words(
    'Unknown run card',
    'These rows name a run card that cannot be found, so units are sent in mileage order instead.',
  ),
  'unknown-function': words(
    'Unknown function',
    'A unit is sent only as a function that a response asks for. The roster and the responses use different words here, so a unit may be left at home.',
  ),
  'misspelled-type': words(
    'Incident type written another way',
    'The county policy spells this type differently, so a call of that type gets a default response and not these rows.',
  ),
  'out-of-service': words(
    'Not in service',
    'A unit or station that is retired, in reserve, proposed or no fire house is due on no card. If it does answer calls, change its status under Data, Stations.',
  ),
  'empty-response': words(
    'Response sends no one',
    'Every count of this first alarm is 0, which means none. Ask for a unit, or clear the counts so that a default is sent.',
  ),
  'no-first-alarm': words(
    'No first alarm',
    'Only higher alarms, or only the night, are set up for this type. Its first alarm comes from the next setup that has one, which may be too small.',
  ),
  'response-conflict': words(
    'Rows contradict each other',
    'Two rows set up the same alarm for one box. The one that serves fewer boxes holds, and then the one that sends more. Keep one.',
  ),
  'default-response': words(
    'Structure fire on a default response',
    'A default response is usually one engine. Add rows for these structure fires, unless the default is really what they should get.',
  ),
  'box-no-water': words(
    'No hydrants and no tanker',
    'Much of the box is beyond a hose lay of any working hydrant, so a structure fire there has only the water on its engines. Add tankers to its first alarm, or load the hydrants that are missing.',
  ),
  'agency-no-talkgroup': words(
    'Agency with no talkgroup',
    'The first primary talkgroup is assumed, so mutual-aid units may be told to switch to the wrong one.',
  ),
} as const;

export type CheckCode = keyof typeof CHECK_WORDS;
