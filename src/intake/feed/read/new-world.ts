import { Notes } from '../../../formats/notes';
import { scanXml, xmlEncoding } from '../../../formats/read/xml';
import type { CadDocument, CadReport, Refusal } from '../types';
import { positionOf, shortText, timeOf } from './values';

type Fields = Partial<Record<string, string>>;

/** The only elements whose text is gathered, by the path of their parent under the root. */
const WANTED = new Map([
  ['', ['CallId', 'CallNumber', 'CreateDateTime', 'ClosedFlag', 'CanceledFlag', 'AlarmLevel']],
  ['Location', ['FullAddress', 'LongitudeX', 'LatitudeY']],
  ['AgencyContexts/AgencyContext', ['AgencyType', 'CallType']],
  ['AssignedUnits/Unit', ['UnitNumber', 'DispatchDateTime', 'EnrouteDateTime', 'ArriveDateTime', 'ClearDateTime']],
]);

/** Each wanted parent's occurrences. Null for a document that is no call. */
function gather(bytes: Uint8Array): Map<string, Fields[]> | null {
  const found = new Map<string, Fields[]>([...WANTED.keys()].map((parent) => [parent, []]));
  const path: string[] = [];
  let root = '';
  const listener = {
    open(name: string): void {
      root ||= name;
      path.push(name);
      found.get(path.slice(1).join('/'))?.push({});
    },
    close: (): void => void path.pop(),
    text(text: string): void {
      const [parent, name] = [path.slice(1, -1).join('/'), path[path.length - 1]];
      const fields = WANTED.get(parent)?.includes(name) && found.get(parent)?.at(-1);
      if (fields) fields[name] = (fields[name] ?? '') + text;
    },
  };
  const progress = (): void => undefined;
  scanXml(bytes, xmlEncoding(bytes, { progress }, new Notes()), listener, progress);
  return root === 'CallExport' || root === 'Call' ? found : null;
}

const isTrue = (flag?: string): boolean => /^(true|1)$/i.test(shortText(flag));

function reportOf(unit: Fields, call: string): CadReport {
  const step = timeOf(unit.ArriveDateTime) ? 'On scene' : timeOf(unit.EnrouteDateTime) ? 'En route' : 'Dispatched';
  const at = timeOf(unit.DispatchDateTime);
  return { unit: shortText(unit.UnitNumber), status: step, station: '', call, at, isAssigned: true };
}

/** One version of a call, as Tyler New World's call export writes it. */
export function readNewWorld(bytes: Uint8Array): CadDocument | Refusal {
  const found = gather(bytes);
  const all = (parent: string): Fields[] => found?.get(parent) ?? [];
  const [head = {}] = all('');
  const id = shortText(head.CallId) || shortText(head.CallNumber);
  if (!id) return { fault: 'foreign' };
  const document = { key: `call ${id}`, statedAt: null, calls: [], reports: [] };
  if (isTrue(head.ClosedFlag) || isTrue(head.CanceledFlag)) return document;

  const contexts = all('AgencyContexts/AgencyContext').filter(({ CallType }) => shortText(CallType));
  const [context] = [/fire/i, /ems/i, /^/].flatMap((kind) => contexts.filter((one) => kind.test(one.AgencyType ?? '')));
  const [place = {}] = all('Location');
  const call = {
    id,
    type: shortText(context?.CallType),
    alarm: shortText(head.AlarmLevel),
    address: shortText(place.FullAddress),
    position: positionOf(place.LongitudeX, place.LatitudeY),
    startedAt: timeOf(head.CreateDateTime),
  };
  const assigned = all('AssignedUnits/Unit').filter((one) => shortText(one.UnitNumber) && !timeOf(one.ClearDateTime));
  return { ...document, calls: [call], reports: assigned.map((unit) => reportOf(unit, id)) };
}
