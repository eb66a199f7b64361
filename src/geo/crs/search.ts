import { codeName, loadCatalog, unusualness, type System } from './catalog';

/** Systems by code, or by the beginnings of words in their names, the likeliest first. */
export async function searchCrs(text: string, most = 20): Promise<{ crs: string; name: string }[]> {
  const wanted = wordsOf(text.replace(/state ?plane/i, '').replace(/\b(feet|foot|ft)\b/gi, 'ft'));
  if (wanted.length === 0) return [];
  const { systems, byCode } = await loadCatalog();
  const coded = byCode.get(codeName(Number(wanted.at(-1))));
  if (coded && /^\s*((epsg|esri)\W*)?\d+\s*$/i.test(text)) return [{ crs: coded.crs, name: coded.name }];
  return systems
    .filter((system) => {
      const words = wordsOf(`${system.crs} ${system.name} ${otherNames(system)}`);
      return wanted.every((start) => words.some((word) => word.startsWith(start)));
    })
    .sort((a, b) => unusualness(a) - unusualness(b) || a.name.length - b.name.length)
    .slice(0, most)
    .map(({ crs, name }) => ({ crs, name }));
}

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[a-z]+|\d+/g) ?? [];
}

/** What users call a system, where its official name does not say so. */
function otherNames({ crs, name, definition }: System): string {
  if (crs === 'EPSG:4326') return 'latitude longitude degrees GPS';
  if (crs === 'EPSG:3857') return 'Web Mercator Google';
  const unit = /units=(us-)?ft/.test(definition) ? 'US ft' : definition.includes('units=m') ? 'metres meters' : '';
  return `${unit} ${name.includes('NAD83') ? '1983' : ''}`;
}
