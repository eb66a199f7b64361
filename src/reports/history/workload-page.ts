import type { Content } from 'pdfmake/interfaces';
import { shareWords } from '../../analysis/coverage/words';
import { recordedAidOf, type RecordedAid } from '../../analysis/history/aid';
import { noShowsOf, type NoShows } from '../../analysis/history/no-shows';
import { reliabilityOf, type Reliability } from '../../analysis/history/reliability';
import { workloadOf, type Workload } from '../../analysis/history/utilisation';
import {
  concurrencyWords,
  noShowWords,
  percentText,
  recordedAidWords,
  reliabilityWords,
  workloadWords,
} from '../../analysis/history/words';
import { HOUR } from '../../plan/stamps';
import { formatCount } from '../../plan/words';
import { heading, paragraph, type Column } from '../pdf/blocks';
import { numbers, pageTitle, smallPrint, topTable, type Records } from './parts';

const MOST_ROWS = 4;

const wide = (...labels: string[]): Column[] => labels.map((label) => ({ label, number: true, width: 96 }));

const partOf = (part: number, whole: number): string =>
  whole > 0 ? `${formatCount(part)} of ${formatCount(whole)} (${percentText(part, whole)})` : 'none';

const section = (title: string, lead: string, rows: Content): Content => ({
  stack: [heading(title), paragraph(lead), rows],
  unbreakable: true,
});

function busyUnits(workload: Workload): Content {
  const rows = workload.units.flatMap(({ name, runs, seconds, utilisation }) =>
    utilisation === null ? [] : [[name, formatCount(runs), formatCount(seconds / HOUR), percentText(utilisation)]],
  );
  const columns = [{ label: 'Busiest units' }, ...wide('Runs', 'Hours on calls', 'Share of its time')];
  return section('Time on calls', workloadWords(workload), topTable(columns, rows, MOST_ROWS));
}

function firstDue(reliability: Reliability): Content {
  const rows = reliability.areas
    .filter(({ judged }) => judged > 0)
    .map((area) => [
      area.name,
      shareWords(area.took / area.judged),
      formatCount(area.judged),
      partOf(area.concurrent, area.timed),
    ]);
  const columns = [{ label: 'Least reliable areas' }, ...wide('First due took', 'n', 'Concurrent calls')];
  return section(
    'Reliability',
    `${reliabilityWords(reliability)} ${concurrencyWords(reliability)}`,
    topTable(columns, rows, MOST_ROWS),
  );
}

function missedAlerts(noShows: NoShows): Content {
  const rows = noShows.stations
    .filter(({ dayMissed, nightMissed }) => dayMissed + nightMissed > 0)
    .map((one) => [one.name, partOf(one.dayMissed, one.dayAlerts), partOf(one.nightMissed, one.nightAlerts)]);
  const columns = [{ label: 'Most missed' }, ...wide('By day, 06:00 to 18:00', 'By night')];
  return section('Companies that did not turn out', noShowWords(noShows), topTable(columns, rows, MOST_ROWS));
}

function aidGiven(aid: RecordedAid): Content {
  const names = new Map(aid.agencies.map(({ id, name }) => [id, name]));
  const rows = aid.flows.map(({ giver, receiver, sent, arrived, implied }) => [
    `${names.get(giver)} to ${names.get(receiver)}`,
    ...[sent, arrived, implied].map(formatCount),
  ]);
  const columns = [{ label: 'Most aid, in calls' }, ...numbers('Sent', 'Arrived', 'By the cards')];
  return section('Mutual aid really given', recordedAidWords(aid), topTable(columns, rows, MOST_ROWS));
}

export function workloadPage({ db, plan, emergencies: { area } }: Records): Content[] {
  const [workload, noShows, aid] = [
    workloadOf(db, plan, { area }),
    noShowsOf(db, plan, { area }),
    recordedAidOf(db, plan, { area }),
  ];
  const reliability = reliabilityOf(db, plan, { area }, area || aid.isOneAgency ? 'box' : 'agency');
  return [
    pageTitle('workload and reliability'),
    paragraph(
      `Every call, whatever its priority. The first due is by this plan’s cards. The records do not show time out of service, which lowers reliability, or why a unit never left.${area ? ' A unit’s time counts its calls elsewhere too.' : ''}`,
      'soft',
    ),
    busyUnits(workload),
    firstDue(reliability),
    missedAlerts(noShows),
    aid.isOneAgency ? [] : aidGiven(aid),
    smallPrint([workload, reliability, aid.isOneAgency ? noShows : aid].flatMap(({ notes }) => notes)),
  ];
}
