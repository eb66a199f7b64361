/** A heading without case, punctuation, a unit in brackets, or the table name that a GIS join puts in front. */
export function headingKey(heading: string): string {
  return heading
    .replace(/^(\w{3,}\.)+(?=[a-z]\w{2,}$)/i, '')
    .replace(/(?<=\S)\s*[([][^)\]]*[)\]]/g, '')
    .toLowerCase()
    .replaceAll('#', 'no')
    .replace(/[^a-z0-9]/g, '');
}

const patterns = new Map<string, RegExp>();

/** Whether a whole key fits a regular expression. */
export function keyFits(key: string, pattern: string): boolean {
  let expression = patterns.get(pattern);
  if (!expression) patterns.set(pattern, (expression = new RegExp(`^(?:${pattern})$`)));
  return expression.test(key);
}

/** Whether a heading is our own name for a column, whole or as a shapefile cuts it to ten letters. */
export function isOwnHeading(heading: string, column: string): boolean {
  return headingKey(heading) === headingKey(column) || heading.toLowerCase() === column.slice(0, 10);
}

/** Numbers that a GIS gives its records. They change with every export, so they are nobody's id. */
export function isBookkeeping(heading: string): boolean {
  return keyFits(
    headingKey(heading),
    '(objectid|oid|fid|ogcfid|origfid|gid|globalid|guid|uuid|nguid|osmid|rowid|row|index|unnamed)\\d*|shape.*|perimeter',
  );
}

/** The readers name the columns of a table that has no headings. */
export function hasHeadings(columns: readonly string[]): boolean {
  return !columns.length || !columns.every((column) => /^Column \d+$/.test(column));
}

export const NUMBER = '(no|num|nbr|number|id|code)';
export const BOX = `(fire)?(box|boxes|boxarea|phantom|phantombox)${NUMBER}?|countybox${NUMBER}?`;
export const STATION = `(fire|home)?(station|sta|stn|house)${NUMBER}?`;
export const COMPANY = `(fire)?(company|co)${NUMBER}?`;
export const ESN = `(fire)?(esn|esz|emergencyservice(zone|number))${NUMBER}?`;
export const RUN_CARD = `(run)?card(${NUMBER}|name)?`;
export const INCIDENT_TYPE = '(incident|inc|call|event|cad)(type|code|nature)|nature(code|ofcall)?|problem';
export const ZIP = '(zip|post|postal)(code|cd)?5?';
export const AGENCY = [
  `(home|fire)?agency${NUMBER}?`,
  '(fire)?(dept|department|agency)(name|id|no|num|number)?',
  'fdid',
];
export const TALKGROUP = ['(primary|dispatch|radio)?(talkgroup|tg)(name)?', 'primary|(radio|dispatch)?channel'];

/** The guide's community comes first, then the municipality; a postal town is a last resort. */
export const COMMUNITY = [
  'msag(comm|community|com|city)?(name)?',
  '(community|comm|commu|com)(name)?',
  '(inc)?(muni|mun|munic|municipality|mcd)(name)?|a3',
  '(addr)?(city|town|township|twp|borough|village|juris|jurisdiction)(name)?',
  '(post|postal|zip)(comm|community|city|town|name)|uninc(com|comm)|a4|place(name)?',
];
