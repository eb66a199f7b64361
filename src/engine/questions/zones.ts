import { leadingLoad } from '../../analysis/zones/loads';
import { searchZones, suggestZones, type ZonesWanted } from '../../analysis/zones/suggest';
import { suggestionNotes } from '../../analysis/zones/words';
import { talkgroupZones, unionOf, type ZoneSuggestion, type Zoning } from '../../analysis/zones/zones';
import { areaBoxesOf } from '../../county/area-boxes';
import { boxesOf } from '../../county/boxes';
import { agenciesOf } from '../../county/demand/areas';
import type { Weighing } from '../../county/demand/types';
import { agencyTalkgroup, talkgroupsOf, type Membership } from '../../county/talkgroups';
import { loadOverlay } from '../../geo/overlay';
import type { Area, LonLat } from '../../geo/types';
import type { Talkgroup } from '../../plan/types';
import { renderPdf } from '../../reports/pdf/document';
import { zoneMapReport } from '../../reports/zones/zone-map';
import { BOX_MILES, placeStages, prepare } from '../prepare';
import type { Workbench } from '../workbench';

export interface TalkgroupAssignments {
  talkgroups: Talkgroup[];
  agencies: (Membership & { id: string; name: string; area: Area })[];
  /** Boxes with a talkgroup of their own, and the one that their home agency is on. */
  overrides: { box: string; talkgroup: string; usual: string }[];
}

export async function present(bench: Workbench, weigh?: Weighing): Promise<Zoning> {
  const db = await prepare(bench, [...placeStages(), BOX_MILES], 'Joining the boxes into zones');
  return talkgroupZones(db, await loadOverlay(), bench.plan, weigh);
}

export async function assignments({ plan }: Workbench): Promise<TalkgroupAssignments> {
  const overlay = await loadOverlay();
  const { all } = boxesOf(plan);
  return {
    talkgroups: talkgroupsOf(plan),
    agencies: agenciesOf(plan).map(({ id, name }) => ({
      id,
      name,
      ...agencyTalkgroup(plan, id),
      area: unionOf(
        overlay,
        all.filter((box) => box.agency === id),
      ),
    })),
    overrides: all
      .filter((box) => box.talkgroup)
      .map(({ id, talkgroup, agency }) => ({ box: id, talkgroup, usual: agencyTalkgroup(plan, agency).talkgroup })),
  };
}

export function areaBoxAt({ plan }: Workbench, position: LonLat): string | null {
  return areaBoxesOf(plan).at(position)[0]?.box ?? null;
}

/** Does the first `rounds` of the work of `suggestedZones`, so that the app can show progress. */
export async function search({ plan, database }: Workbench, wanted: ZonesWanted, rounds: number): Promise<void> {
  searchZones(await database(), await loadOverlay(), plan, wanted, rounds);
}

export async function suggested({ plan, database }: Workbench, wanted: ZonesWanted): Promise<ZoneSuggestion> {
  return suggestZones(await database(), await loadOverlay(), plan, wanted);
}

/** The present zones, or with a `count` the suggested ones. */
export async function pdf(bench: Workbench, wanted: ZonesWanted | Pick<ZonesWanted, 'weigh'>): Promise<Uint8Array> {
  const { plan } = bench;
  if (!('count' in wanted))
    return renderPdf(
      plan,
      zoneMapReport(plan, await present(bench, wanted.weigh ?? leadingLoad(plan)), 'Talkgroup zones', []),
    );
  const suggestion = await suggested(bench, wanted);
  return renderPdf(plan, zoneMapReport(plan, suggestion, 'Suggested talkgroup zones', suggestionNotes(suggestion)));
}
