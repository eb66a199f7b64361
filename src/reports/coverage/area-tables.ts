import type { Content, TableCell } from 'pdfmake/interfaces';
import { shareWords, uncoveredOf } from '../../analysis/coverage/words';
import type { AreaKind } from '../../county/demand/types';
import { amountText, DEMAND_NOUNS } from '../../county/demand/words';
import { sentenceCase } from '../../plan/words';
import { heading, paragraph, table } from '../pdf/blocks';
import type { Chapter } from './chapter';
import { TOPICS } from './findings';
import { comparison } from './scoreboard';
import { pageTitle } from './standard-page';

const MOST_BOXES = 20;

const shareCell = (share: number | null): TableCell & Content => ({
  text: shareWords(share),
  alignment: 'right',
  fillColor: share !== null && share < 0.5 ? '#fbe3c0' : undefined,
});

function areaTable(chapters: Chapter[], kind: AreaKind): Content[] {
  const { basis } = chapters[0].verdict;
  const scores = chapters.map((chapter) => new Map(chapter.areas[kind].map((area) => [area.id, area])));
  const shortfall = (id: string): number =>
    scores.reduce((sum, byId) => sum + uncoveredOf(byId.get(id) ?? { total: 0, covered: 0 }), 0);
  const all = chapters[0].areas[kind].toSorted((a, b) => shortfall(b.id) - shortfall(a.id));
  // One row would only repeat the first page.
  if (all.length < 2) return [];
  const rows = kind === 'box' ? all.slice(0, MOST_BOXES) : all;
  const labels = [sentenceCase(DEMAND_NOUNS[basis]), ...chapters.map(({ id }) => TOPICS[id])];
  const title = heading(
    `By ${kind}${rows.length < all.length ? `: the ${rows.length} with the most left uncovered, of ${all.length}` : ''}`,
  );
  const body = table(
    [{ label: sentenceCase(kind) }, ...labels.map((label) => ({ label, number: true, width: 47 }))],
    rows.map(({ id, name, total }) => [
      name,
      amountText(total, basis),
      ...scores.map((byId) => shareCell(byId.get(id)?.share ?? null)),
    ]),
  );
  return [{ stack: [title, body], fontSize: 8, unbreakable: rows.length <= MOST_BOXES }];
}

export function areaPages(all: Chapter[], hasResponses: boolean): Content[] {
  const chapters = all.filter(({ verdict }) => verdict.judged && verdict.total > 0);
  if (chapters.length === 0) return [];
  const tables = (['municipality', 'agency', 'box'] as const).flatMap((kind) => areaTable(chapters, kind));
  const key =
    'The tables by place give the share covered, shaded where it is under half. Places with the most left uncovered come first.';
  return [
    pageTitle('The figures in full'),
    tables.length > 0 ? paragraph(key, 'soft') : [],
    ...comparison(chapters, hasResponses),
    ...tables,
  ];
}
