import type { SourceLayer } from '../../formats/source';
import { DAY, parseStamp } from '../../plan/stamps';
import { clockPadder } from '../values/clocks';
import { isIncidentType } from '../values/incident-types';
import { parseNumber } from '../values/numbers';
import { parseEvent, splitUnitTimes, STEPS, type Step } from '../values/unit-times';
import { ADDRESS, pickAddressParts } from './address-columns';
import { COMMUNITY, ID } from './headings';
import type { Picker } from './picker';
import { pickPosition } from './position-columns';
import { codeLabels, distinctShare, hasLetters, pairShare, profileOf, shareOf } from './profile';

// Every heading here must fit exactly: a patient's weight or a caller's name must never be picked up by accident.

const WHEN = 'date time datetime timestamp dttm dt tm at utc gmt local unit first primary call incident in and';
const RECEIVED = [
  'received|receive|rcvd|recd|receipt|answered|pickup + phone psap',
  'create|created|creation|reported|opened + dispatch',
  'call date|time|datetime|timestamp|dttm|dt',
  'alarm + psap',
  'incident|event date|time|datetime|timestamp|dttm|dt',
  'entry|entered',
];
const STEP_WORDS: Record<Step, string[]> = {
  dispatched: ['dispatch|dispatched|disp|dsp|assigned|assignment|alerted|notified|paged|toned'],
  en_route: ['enroute|enrt|enr|responding|rolling + to scene', 'response|respond|responded'],
  arrived: ['arrive|arrived|arrival|arrv|arv|onscene|atscene|scene|onlocation + on scene'],
  cleared: ['clear|cleared|clr|available|avail|inservice + last lu', 'close|closed|complete|completed|end'],
};

type Kind = 'whole' | 'day' | 'clock' | 'packed';

/** A date that is midnight all through is only a day. */
function kindOf(layer: SourceLayer, column: string): Kind | null {
  if (shareOf(layer, column, splitUnitTimes) > 0.7) return 'packed';
  const { sample } = profileOf(layer, column);
  const stamps = sample
    .slice(0, 100)
    .map(clockPadder(sample))
    .flatMap((cell) => parseStamp(cell) ?? parseStamp(cell, true) ?? []);
  if (!stamps.length || stamps.length < Math.min(100, sample.length) * 0.7) return null;
  // Small numbers are counts or minutes, though 5 could be five past midnight.
  if (shareOf(layer, column, (cell) => /^\d\d?$/.test(cell)) > 0.5) return null;
  if (stamps.filter(({ day }) => day === null).length > stamps.length / 2) return 'clock';
  return stamps.some(({ clock }) => clock) ? 'whole' : 'day';
}

const withWhen = (phrase: string): string => `${phrase}${phrase.includes('+') ? '' : ' +'} ${WHEN}`;

function findTimes(picker: Picker, phrases: string[], ...kinds: Kind[]): string[] {
  const suits = (column: string): boolean => kinds.includes(kindOf(picker.layer, column) as Kind);
  const found = picker.find({ headings: phrases.map(withWhen), suits, exact: true });
  return found.filter((column) => picker.filled(column)).slice(0, 1);
}

function pickSteps(picker: Picker): void {
  for (const step of STEPS) {
    const [column] = findTimes(picker, STEP_WORDS[step], 'whole', 'clock', 'packed');
    const day = column && kindOf(picker.layer, column) === 'clock' ? findTimes(picker, STEP_WORDS[step], 'day') : [];
    if (column) picker.set(step, [...day, column]);
  }
  // A column headed Response Time may be how long it took, and not when the unit left.
  const [dispatched, enRoute] = [picker.chosen.dispatched?.at(-1), picker.chosen.en_route?.at(-1)];
  const clockOf = (cell: string): number => parseStamp(cell)?.clock ?? NaN;
  const isFar = (a: string, b: string): boolean => (clockOf(b) - clockOf(a) + DAY + 600) % DAY > 3600;
  if (
    enRoute &&
    /resp(?!ond)/i.test(enRoute) &&
    (dispatched ? pairShare(picker.layer, dispatched, enRoute, isFar) > 0.5 : kindOf(picker.layer, enRoute) === 'clock')
  )
    picker.unset('en_route');
}

function pickReceived(picker: Picker): void {
  const phrases = [...RECEIVED, 'date|time|datetime|timestamp'];
  const whole = findTimes(picker, phrases, 'whole');
  const time = whole.length ? whole : [...findTimes(picker, phrases, 'day'), ...findTimes(picker, phrases, 'clock')];
  if (time.length) picker.set('time', time);
}

/** Stamps that tell of the record or of a person, and not of the call. */
const OTHER_TIMES = /birth|dob|edit|updat|modif|load|export|expir|end|clos|cl(ea)?r|stamp$/i;

/** A call is of little use without a time, so one under a heading that we do not know is a question. */
function offerReceived(picker: Picker): void {
  if (picker.has('time') || picker.has('dispatched') || picker.has('event_time')) return;
  const { layer } = picker;
  const ofKind = (kind: Kind): string[] =>
    picker
      .free()
      .filter((column) => !OTHER_TIMES.test(column) && picker.filled(column) > layer.rows.length / 2)
      .filter((column) => shareOf(layer, column, (cell) => /\d[-/:]\d/.test(cell)) > 0.9)
      .filter((column) => kindOf(layer, column) === kind);
  const [day] = ofKind('day');
  const ways = [...ofKind('whole').map((column) => [column]), ...(day ? [[day, ...ofKind('clock').slice(0, 1)]] : [])];
  if (!ways.length) return;
  picker.set('time', ways[0]);
  picker.doubt('guess', 'time', ways[0], [...ways.slice(0, 3).map((time) => ({ time })), { time: [] }]);
}

/** A log has a row for each change of a unit's status. */
function pickEvents(picker: Picker): void {
  const { layer } = picker;
  const isEvents = (column: string): boolean => {
    const events = new Set(codeLabels(layer, column).map(parseEvent));
    return events.has('dispatched') && events.has('arrived') && shareOf(layer, column, parseEvent) > 0.5;
  };
  const [column] = picker.free().filter(isEvents);
  if (!column || picker.has('arrived')) return;
  picker.set('event', [column]);
  const own = findTimes(picker, ['status|change|changed|log|logged|action + status'], 'whole', 'clock');
  if (own.length) picker.set('event_time', own);
}

/** Those of these columns that hold times of day, and may be a unit's. */
export function unitTimesAmong(layer: SourceLayer, columns: readonly string[]): string[] {
  const isTimes = (column: string): boolean =>
    shareOf(layer, column, (cell) => /\d:\d\d/.test(cell)) > 0.9 &&
    ['whole', 'clock'].includes(kindOf(layer, column) ?? '');
  return columns.filter((column) => !OTHER_TIMES.test(column) && isTimes(column));
}

export function pickCallColumns(picker: Picker): void {
  const { layer } = picker;
  pickPosition(picker);
  pickSteps(picker);
  pickEvents(picker);
  pickReceived(picker);
  const isText = (column: string): boolean =>
    !['whole', 'packed'].includes(kindOf(layer, column) ?? '') || !/\D/.test(profileOf(layer, column).sample[0]);
  const isId = (column: string): boolean => isText(column) && shareOf(layer, column, (cell) => /\d/.test(cell)) > 0.9;
  const exactly = (...headings: string[]): { headings: string[]; exact: true } => ({ headings, exact: true });
  picker.pickAll({
    call: {
      ...exactly(
        'call|cfs number|id + ems fire',
        'incident|event|cad|run number|id + master cad neris ems fire',
        'incident|cfs',
        'in number',
      ),
      suits: isId,
    },
    weight: {
      ...exactly('count + call incident', 'calls|incidents'),
      fits: (cell) => parseNumber(cell, 'decimal') !== null,
      suits: (column) => /count|calls|incidents|weight/i.test(column),
    },
    type: {
      ...exactly(
        'final type|nature|problem + call incident description',
        'incident|call|event|cad type|code|nature + description',
        'incident|call|event type id',
        'incident|call classification|category',
        'nature|problem + code of call description',
        'initial|original type + call incident description',
        'in type',
        'situation + primary found',
      ),
      // A few words that come again and again are nobody's personal details. The finer list is the better.
      evidence: (column) =>
        profileOf(layer, column).codes &&
        distinctShare(layer, column) < 0.5 &&
        shareOf(layer, column, isIncidentType) > 0.5
          ? 0.65 + codeLabels(layer, column).length / 2000
          : 0,
    },
    unit: exactly(
      `unit|apparatus|resource + ${ID} name linked radio`,
      'callsign|designator',
      'radio name|id',
      'squad|vehicle|rig|ambulance number|id + rescue',
    ),
    unit_type: exactly('unit|apparatus|resource|vehicle type|class|kind|function'),
    address: {
      ...exactly(...ADDRESS, 'block|incident address|location'),
      suits: (column) => shareOf(layer, column, hasLetters) > 0.7 && !picker.chosen.lon?.includes(column),
    },
    community: { ...exactly(...COMMUNITY), fits: hasLetters },
  });
  // A dispatch system may put its own name first.
  picker.pick('call', { headings: ['incident number|id'], suits: isId });
  if (!picker.holds('address')) pickAddressParts(picker);
  offerReceived(picker);
  // Of several priorities the final one counts, even beside one that has our own heading.
  const [final] = picker.named('final|last|closing priority + call incident');
  if (final) picker.set('priority', [final]);
  picker.pick(
    'priority',
    exactly(
      'priority + call incident response dispatch code level description',
      'response mode|code',
      'original|initial priority',
    ),
  );
}
