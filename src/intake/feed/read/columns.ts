import { FEED_FIELDS, type FeedColumns, type FeedField } from '../../../plan/feed-settings';
import { wordKey } from '../status-words';

/** The likeliest first. */
const USUAL_HEADINGS: Record<FeedField, string> = {
  unit: 'unit unitid unitname unitnumber unitno apparatus callsign resource',
  status: 'unitstatus status currentstatus statuscode',
  station: 'currentstation coveringstation atstation station',
  time: 'statustime time timestamp updated lastupdate',
  call: 'call callid callnumber incident incidentid incidentnumber event eventid',
  type: 'calltype incidenttype eventtype',
  address: 'incidentaddress incidentlocation address',
  alarm: 'alarm alarmlevel',
};

/** The heading that each field is read from: the user's choice where the table has it, else the usual one. */
export function columnsIn(headings: readonly string[], chosen: FeedColumns): FeedColumns {
  const headed = (key: string): string[] => headings.filter((heading) => wordKey(heading) === key);
  const pick = (field: FeedField): string => {
    const own = chosen[field];
    if (own === '') return '';
    return [...(own ? [wordKey(own)] : []), ...USUAL_HEADINGS[field].split(' ')].flatMap(headed)[0] ?? '';
  };
  return Object.fromEntries(FEED_FIELDS.map((field) => [field, pick(field)]));
}
