// Invented CAD files. Each has a caller in it, who must never come out.

export const CALLER = 'Quillfeather';

/** A New World call. A unit is a name, or `[name, the time that it cleared]`. */
export function callXml(
  id,
  units,
  { closed = false, type = 'BUILDING-DWELLING', address = '100 LONG RD', alarm = 1 } = {},
) {
  const unitXml = (one) => {
    const [name, cleared = ''] = [one].flat();
    return `<Unit><UnitNumber>${name}</UnitNumber><ClearDateTime>${cleared}</ClearDateTime></Unit>`;
  };
  return `<?xml version="1.0"?>
<CallExport xmlns="http://www.newworldsystems.com/Aegis/CAD/Peripheral/CallExport/2011/02">
  <AgencyContexts>
    <AgencyContext><AgencyType>Police</AgencyType><CallType>ASSIST</CallType><ClosedFlag>true</ClosedFlag></AgencyContext>
    <AgencyContext><AgencyType>Fire</AgencyType><CallType>${type}</CallType></AgencyContext>
  </AgencyContexts>
  <AlarmLevel>${alarm}</AlarmLevel>
  <AssignedUnits>${units.map(unitXml).join('')}</AssignedUnits>
  <CallId>${id}</CallId>
  <CallerName>Ada ${CALLER}</CallerName>
  <ClosedFlag>${closed}</ClosedFlag>
  <Location><CommonName>${CALLER} residence</CommonName><FullAddress>${address}</FullAddress></Location>
  <Narratives><Narrative><Text>${CALLER} smells smoke</Text></Narrative></Narratives>
  <Persons><Person><Location><FullAddress>9 ${CALLER} Ln</FullAddress></Location></Person></Persons>
</CallExport>`;
}

/** The name of a call's version, written at some minute past nine. */
export const callName = (id, minute, day = '20250614') => `${id}_${day}09${String(minute).padStart(2, '0')}0000.xml`;

const pidf = (number, road) =>
  `<presence xmlns:ca="urn:civic"><ca:civicAddress><ca:NAM>${CALLER}</ca:NAM><ca:HNO>${number}</ca:HNO>` +
  `<ca:RD>${road}</ca:RD><ca:STS>Rd</ca:STS></ca:civicAddress></presence>`;

/** An EIDO. `units` gives each name its primary status, and then its secondary ones. */
export const eidoJson = (id, minute, units, status = 'Active') =>
  JSON.stringify({
    $id: id,
    eidoVersion: '1.0',
    lastUpdateTimeStamp: `2025-06-14T09:${minute}:00-04:00`,
    incidentComponent: { incidentTypeInternalCode: 'BUILDING-DWELLING-2A', incidentStatusCommonRegistryText: [status] },
    personComponent: [{ ncPersonComponent: { name: CALLER } }],
    locationComponent: [
      { locationTypeDescriptionRegistryText: 'Caller', locationByValue: pidf(9, CALLER) },
      { locationTypeDescriptionRegistryText: 'CurrentIncident', locationByValue: pidf(300, 'Long') },
    ],
    emergencyResourceComponent: Object.entries(units).map(([name, [primary, ...secondary]]) => ({
      emergencyResourceName: name,
      primaryUnitStatusRegistryText: primary,
      secondaryUnitStatusRegistryText: secondary,
    })),
  });
