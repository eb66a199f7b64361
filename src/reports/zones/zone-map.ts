import { methodSentence, switchingSentence, zoneColumns } from '../../analysis/zones/words';
import type { Zoning } from '../../analysis/zones/zones';
import { agenciesOf } from '../../county/demand/areas';
import { primariesOf } from '../../county/talkgroups';
import { centreOf } from '../../geo/area';
import { boundsOf, padBounds } from '../../geo/measure';
import type { Plan } from '../../plan/types';
import { paragraph, table, titleBlock } from '../pdf/blocks';
import type { Report } from '../pdf/document';
import { paperMap } from '../pdf/map';
import { INK, SERIES } from '../pdf/page';

/** Each piece of a zone carries its name, so that the map reads in black and white too. */
export function zoneMapReport(plan: Plan, zoning: Zoning, title: string, remarks: string[]): Report {
  const { zones, notes } = zoning;
  const order = [...new Set([...primariesOf(plan), ...zones.map((zone) => zone.talkgroup)])];
  const colourOf = (talkgroup: string): string => SERIES[order.indexOf(talkgroup) % SERIES.length];
  const bounds = boundsOf(zones.flatMap((zone) => zone.area.flatMap((rings) => rings[0])));
  const names = new Map(agenciesOf(plan).map(({ id, name }) => [id, name]));
  const columns = zoneColumns(zoning);
  const map =
    bounds &&
    paperMap(plan, {
      bounds: padBounds(bounds, 0.1),
      height: Math.max(280, 510 - 16 * zones.length - 12 * (notes.length + remarks.length)),
      hideStreetNames: true,
      areas: zones.map(({ area, talkgroup }) => ({ area, colour: colourOf(talkgroup), opacity: 0.22, width: 1.4 })),
      points: zones.flatMap(({ area, detached, talkgroup }) =>
        [...area.slice(0, 1).map((rings) => centreOf([rings])), ...detached.map((piece) => piece.position)].map(
          (position) => ({
            position,
            colour: INK.text,
            label: talkgroup.toUpperCase(),
          }),
        ),
      ),
      legend: zones.map(({ talkgroup }) => ({ label: talkgroup, colour: colourOf(talkgroup), mark: 'area' })),
    });
  return {
    title,
    content: [
      titleBlock(title, plan.name),
      paragraph(switchingSentence(zoning), 'lead'),
      ...(map ? [map] : []),
      table(
        [
          { label: 'Primary', width: 70 },
          { label: 'Ops talkgroups' },
          ...[...columns, { label: 'Detached pieces' }].map(({ label }) => ({ label, number: true })),
        ],
        zones.map((zone) => [
          zone.talkgroup,
          zone.ops.join(', '),
          ...columns.map(({ text }) => text(zone)),
          String(zone.detached.length),
        ]),
      ),
      ...[methodSentence(zoning), ...remarks, ...notes].map((text) => paragraph(text, 'small')),
      {
        pageBreak: 'before',
        stack: [
          titleBlock('Agencies by zone', 'An agency is listed under each zone in which it has a box.'),
          table(
            [{ label: 'Primary', width: 70 }, { label: 'Agency', width: 70 }, { label: 'Name' }],
            zones.flatMap(({ talkgroup, agencies }) => agencies.map((id) => [talkgroup, id, names.get(id) ?? ''])),
          ),
        ],
      },
    ],
  };
}
