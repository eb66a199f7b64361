import type { Command } from 'commander';
import { areaFeature } from '../../engine/vocabulary';
import { openEngine, planCommand } from '../open-plan';
import { print, tableOf, type OutputOptions } from '../output';

export function registerZones(program: Command): void {
  planCommand(program, 'zones', 'list the primary talkgroup zones; with --json, as GeoJSON areas').action(
    async (path: string, options: OutputOptions) => {
      const { zones, notes } = await (await openEngine(path)).ask('zones');
      const features = zones.map(({ area, ...properties }) => areaFeature(area, properties));
      print(options, {
        json: { type: 'FeatureCollection', features },
        notes,
        ...tableOf(zones, ['talkgroup', 'agencies', 'boxes']),
      });
    },
  );
}
