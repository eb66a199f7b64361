import { stampText } from '../../../plan/stamps';
import { localTime } from '../read/values';
import type { Folder } from '../types';
import type { PracticeCall, PracticeDay } from './calls';

const element = (name: string, text: string | number): string =>
  `<${name}>${String(text).replace(/[<>&]/g, (mark) => `&#${mark.charCodeAt(0)};`)}</${name}>`;

/** A call as it stood at a moment, in New World's form. */
function callFile({ type, position, received, runs }: PracticeCall, id: number, at: number): string {
  const units = runs
    .filter(({ dispatched }) => dispatched <= at)
    .map(({ unit, dispatched, cleared }) => [
      element('UnitNumber', unit),
      element('DispatchDateTime', stampText(dispatched)),
      element('ClearDateTime', cleared <= at ? stampText(cleared) : ''),
    ]);
  return [
    `<CallExport>${element('CallId', id)}${element('CreateDateTime', stampText(received))}`,
    element('ClosedFlag', String(runs.every(({ cleared }) => cleared <= at))),
    `<AgencyContexts><AgencyContext>${element('CallType', type)}</AgencyContext></AgencyContexts>`,
    position ? `<Location>${element('LongitudeX', position[0])}${element('LatitudeY', position[1])}</Location>` : '',
    `<AssignedUnits>${units.map((parts) => `<Unit>${parts.join('')}</Unit>`).join('')}</AssignedUnits></CallExport>`,
  ].join('');
}

/** The folder that a CAD would have filled on that day, up to the time that `clock` gives. It is only in memory. */
export function practiceFolder({ calls }: PracticeDay, clock: () => number): Folder {
  const files = new Map<string, { modifiedAt: number; text: () => string }>(
    calls.flatMap((call, index) =>
      call.runs
        .flatMap(({ dispatched, cleared }) => [dispatched, cleared])
        .map((at) => {
          const file = { modifiedAt: localTime(at), text: () => callFile(call, index + 1, at) };
          return [`${index + 1}_${stampText(at).replace(/\D/g, '')}00.xml`, file] as const;
        }),
    ),
  );
  const bytesOf = (name: string): Uint8Array => new TextEncoder().encode(files.get(name)?.text());
  return {
    names: async () => [...files].filter(([, { modifiedAt }]) => modifiedAt <= clock()).map(([name]) => name),
    facts: async (name) => ({ size: bytesOf(name).length, modifiedAt: files.get(name)?.modifiedAt ?? 0 }),
    read: async (name) => bytesOf(name),
  };
}
