import { describe, expect, it } from 'vitest';
import { loadTable, textFile } from './county';
import { at, BLOCKS, loadAll } from './town';

describe('an apartment', () => {
  it.each(['LV_APT', 'StUnit'])('is found under %s', async (heading) => {
    const { rows } = await loadTable('addresses', `number,street,OLD_APT,${heading},lat,lon`, '12,Oak St,9,B,40,-76');
    expect(rows[0].apartment).toBe('B');
  });
});

describe('a KML table that gives two columns one name', () => {
  const placemarks = BLOCKS.map(({ name, type, ends }, i) => {
    const cells = [
      ['Full Name', `${name} ${type}`],
      ['From Address Left', i * 100 + 1],
      ['To Address Left', i * 100 + 99],
      ['From Address Right', i * 100 + 2],
      ['To Address Left', i * 100 + 98],
    ];
    const html = cells.map(([label, value]) => `<tr><td>${label}</td><td>${value}</td></tr>`).join('');
    const line = ends.map(([x, y]) => at(x, y).join()).join(' ');
    return `<Placemark><description><![CDATA[<table>${html}</table>]]></description><LineString><coordinates>${line}</coordinates></LineString></Placemark>`;
  });

  it('keeps both, and asks whether the second is the range end that is missing', async () => {
    const { plan, questions } = await loadAll([
      textFile('streets.kml', '<kml><Document>', ...placemarks, '</Document></kml>'),
    ]);
    expect(plan.roads[1]).toMatchObject({ left_from: 101, left_to: 199, right_from: 102, right_to: 198 });
    expect(questions.map(({ key }) => key)).toEqual(['right_to:To Address Left (2)']);
  });
});
