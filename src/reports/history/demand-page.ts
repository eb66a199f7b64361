import type { Content } from 'pdfmake/interfaces';
import { callDemandOf } from '../../analysis/history/demand';
import { demandWords, percentText } from '../../analysis/history/words';
import { counted, formatCount } from '../../plan/words';
import { heading, paragraph } from '../pdf/blocks';
import { PAGE_WIDTH, SERIES } from '../pdf/page';
import { paperWeek } from './charts';
import { clusterMap, numbers, pageTitle, smallPrint, topTable, type Records } from './parts';

const MOST_TYPES = 7;
const CHART_WIDTH = 0.52 * PAGE_WIDTH;

export function demandPage({ db, plan, emergencies: { area } }: Records): Content[] {
  const demand = callDemandOf(db, plan, { area });
  const { calls, types, clusters, cellMiles, week } = demand;
  const label = `Calls in each ${cellMiles}-mile square; the largest is ${counted(clusters.at(-1)?.calls ?? 0, 'call')}`;
  return [
    pageTitle('where and when calls come'),
    paragraph('Every call, whatever its priority and whoever was sent.', 'soft'),
    paragraph(demandWords(demand), 'lead'),
    clusterMap(
      plan,
      clusters.map((one) => ({ ...one, colour: SERIES[0] })),
      [{ label, colour: SERIES[0], mark: 'point' }],
      380,
    ),
    {
      columns: [
        { width: CHART_WIDTH, stack: [heading('By weekday and hour'), paperWeek(week, CHART_WIDTH)] },
        [
          heading('By type'),
          topTable(
            [{ label: 'Commonest' }, ...numbers('Calls', 'Share')],
            types.map((type) => [type.name, formatCount(type.calls), percentText(type.calls, calls)]),
            MOST_TYPES,
          ),
        ],
      ],
      columnGap: 14,
    },
    smallPrint(demand.notes),
  ];
}
