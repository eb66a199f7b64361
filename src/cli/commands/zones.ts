import { Option, type Command } from 'commander';
import {
  methodSentence,
  MOST_ZONES,
  suggestionNotes,
  switchingSentence,
  USUAL_TOLERANCE,
  wholePercent,
} from '../../analysis/zones/words';
import { WEIGHINGS, type Weighing } from '../../county/demand/types';
import { estimateLabel } from '../../county/demand/words';
import { areaFeature } from '../../geo/features';
import { creditOf } from '../../plan/credit';
import { writeFileAtomically } from '../adapters/files';
import { wholeNumber } from '../arguments';
import { openEngine, planCommand } from '../open-plan';
import { print, tableOf, type OutputOptions } from '../output';

interface Options extends OutputOptions {
  weigh?: Weighing;
  suggest?: number;
  balance: number;
  pdf?: string;
}

export function registerZones(program: Command): void {
  planCommand(program, 'zones', 'list the primary talkgroup zones; with --json, as GeoJSON areas')
    .addOption(new Option('--weigh <load>', 'what load is counted in (default: calls, if any)').choices(WEIGHINGS))
    .option(
      '--suggest <count>',
      'propose this many zones instead of listing the present ones',
      wholeNumber(1, MOST_ZONES),
    )
    .option(
      '--balance <percent>',
      "how far a suggested zone's load may be from the mean",
      wholeNumber(0, 100),
      USUAL_TOLERANCE * 100,
    )
    .option('--pdf <file>', 'also write the zone map')
    .action(async (path: string, options: Options) => {
      const { weigh, suggest: count, balance, pdf } = options;
      const engine = await openEngine(path);
      const wanted = count ? { count, tolerance: balance / 100, weigh } : null;
      const present = await engine.ask('zones.present', weigh);
      const suggestion = wanted && (await engine.ask('zones.suggested', wanted));
      const shown = suggestion ?? present;
      if (pdf) writeFileAtomically(pdf, await engine.ask('zones.pdf', wanted ?? { weigh }));

      const features = shown.zones.map(({ area, ...properties }) => areaFeature(area, properties));
      const attribution = creditOf(engine.plan) || undefined;
      const suggested = suggestion && {
        presentSwitchShare: present.switchShare,
        exact: suggestion.exact,
        balanced: suggestion.balanced,
        moves: suggestion.moves,
      };
      const rows = shown.zones.map((zone) => ({ ...zone, detached: zone.detached.length }));
      const figures = [
        'talkgroup',
        'addresses',
        'calls',
        'stations',
        'loadShare',
        'switchShare',
        'detached',
        'agencies',
      ] as const;
      print(options, {
        json: {
          type: 'FeatureCollection',
          attribution,
          features,
          switchShare: shown.switchShare,
          basis: shown.basis,
          addressBasis: shown.addressBasis,
          demandBasis: shown.demandBasis,
          ...suggested,
        },
        heading: [
          switchingSentence(shown) + (suggestion ? ` Today it is ${wholePercent(present.switchShare)}.` : ''),
          methodSentence(shown),
          ...estimateLabel(shown.addressBasis),
          ...(suggestion?.moves ?? []).map(({ agency, from, to }) => `Agency ${agency} moves from ${from} to ${to}.`),
        ],
        notes: [...(suggestion ? suggestionNotes(suggestion) : []), ...shown.notes],
        ...tableOf(rows, [...figures, 'boxes']),
      });
    });
}
