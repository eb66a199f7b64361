import { scanXml } from '../../../formats/read/xml';
import { seriesOf } from '../file-names';
import { meaningOf, wordKey } from '../status-words';
import type { CadCall, CadDocument, CadReport, Refusal } from '../types';
import { positionOf, shortText, timeOf } from './values';

type Component = Partial<Record<string, unknown>>;

const listOf = (value: unknown): unknown[] => [value ?? []].flat();
const components = (value: unknown): Component[] =>
  listOf(value).filter((one): one is Component => typeof one === 'object' && one !== null);
const wordsOf = (value: unknown): string[] => listOf(value).map(shortText);

/** The parts of a PIDF-LO civic address that find a house. Not `NAM`, which may be its resident. */
const STREET_PARTS = ['HNO', 'HNS', 'PRD', 'RD', 'STS', 'POD'];

function readPidf(xml: string): Pick<CadCall, 'address' | 'position'> {
  const parts = new Map<string, string>();
  let element = '';
  const listener = {
    open: (name: string): void => void (element = name),
    close: (): void => void (element = ''),
    text(text: string): void {
      if ([...STREET_PARTS, 'A3', 'pos'].includes(element) && !parts.has(element)) parts.set(element, shortText(text));
    },
  };
  try {
    scanXml(new TextEncoder().encode(xml), 'utf-8', listener, () => undefined);
  } catch {
    // The units' status is still good, and the board says that the incident has no place.
    return { address: '', position: null };
  }
  const street = STREET_PARTS.flatMap((part) => parts.get(part) ?? []).join(' ');
  const [lat, lon] = parts.get('pos')?.split(' ') ?? [];
  return { address: street && [street, parts.get('A3')].filter(Boolean).join(', '), position: positionOf(lon, lat) };
}

/** Only the incident's own location, never the caller's. */
function placeOf(eido: Component): Pick<CadCall, 'address' | 'position'> {
  const [place] = ['CurrentIncident', 'InitialIncident'].flatMap((kind) =>
    components(eido.locationComponent).filter((one) => wordsOf(one.locationTypeDescriptionRegistryText).includes(kind)),
  );
  return readPidf(typeof place?.locationByValue === 'string' ? place.locationByValue : '');
}

/** The primary status decides. A secondary one only tells why a unit is away, or that it covers elsewhere. */
function statusOf(resource: Component, isClosed: boolean): string {
  const primary = shortText(resource.primaryUnitStatusRegistryText);
  const secondary = wordsOf(resource.secondaryUnitStatusRegistryText);
  const meaning = (wanted: string): string | undefined => secondary.find((word) => meaningOf(word) === wanted);
  const away = meaning('out-of-service') ?? meaning('covering');
  if (away && !(meaningOf(away) === 'covering' && meaning('busy'))) return away;
  if (wordKey(primary) !== 'notavailable') return primary;
  // Closing an incident clears those who were on it, but not a unit that is away for another reason.
  return meaning('busy') && isClosed ? 'Cleared' : (meaning('busy') ?? primary);
}

/** NENA's Emergency Incident Data Object (NENA-STA-021). */
export function readEido(text: string, name: string): CadDocument | Refusal {
  const [eido] = components([JSON.parse(text)]);
  if (!eido?.eidoVersion && !eido?.emergencyResourceComponent) return { fault: 'foreign' };
  const [incident] = components(eido.incidentComponent);
  const id = shortText(eido.$id) || shortText(incident?.$id) || shortText(incident?.internalIncidentId);
  const isClosed = wordsOf(incident?.incidentStatusCommonRegistryText).some((word) =>
    /^(closed|cancell?ed)$/i.test(word),
  );
  const statedAt = timeOf(eido.lastUpdateTimeStamp);
  const type = [incident?.incidentTypeInternalCode, incident?.incidentTypeCommonRegistryText]
    .map(shortText)
    .find(Boolean);
  const calls =
    incident && id && !isClosed ? [{ id, type: type ?? '', alarm: '', ...placeOf(eido), startedAt: null }] : [];
  const reports = components(eido.emergencyResourceComponent).map((resource): CadReport => ({
    unit: shortText(resource.emergencyResourceName),
    status: statusOf(resource, isClosed),
    station: '',
    call: calls.length > 0 ? id : '',
    at: timeOf(resource.lastUpdateTimeStamp) ?? statedAt,
  }));
  return { key: `eido ${id || seriesOf(name)}`, statedAt, calls, reports: reports.filter(({ unit }) => unit) };
}
