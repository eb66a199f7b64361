export function isDirectional(cell: string): boolean {
  return /^([ns][ew]?|[ew]|(north|south) ?(east|west)?|east|west|no|so)\.?$/i.test(cell);
}

const STREET_TYPE =
  /^(st|street|rd|road|ave?|avenue|dr|drive|ln|la|lane|ct|court|cir|cr|circle|blvd|bl|bv|boulevard|pl|place|way|wy|hwy|highway|pike|pk|pkwy|pky|parkway|fwy|expy|ter|terr|terrace|trl|tr|trail|aly|alley|loop|sq|square|cv|cove|run|row|path|xing|ext|byp|tpke)\.?$/i;

/** Only the common types: this judges whole columns, not single addresses. */
export function isStreetType(cell: string): boolean {
  return STREET_TYPE.test(cell);
}

export function endsLikeStreet(cell: string): boolean {
  return cell.split(/\s+/).slice(1).slice(-2).some(isStreetType);
}
