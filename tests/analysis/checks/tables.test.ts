import { describe, expect, it } from 'vitest';
import { idsBehindDate, looksLikeDate } from '../../../src/analysis/checks/spreadsheet-dates';
import { PRESET } from '../../../src/plan/policy/presets';
import { newRow } from '../../../src/plan/schema';
import type { AddressPoint, GuideRow, TaskForce } from '../../../src/plan/types';
import { guideRow, moved, point } from '../../address/sketch';
import { at, box, CLEAN, findings, fixed, messages, road } from './county';

const withPoint = (more: AddressPoint) => ({ addresses: [...CLEAN.addresses, more] });
const withRow = (more: GuideRow) => ({ guide: [...CLEAN.guide, more] });
const taskForce = (values: Partial<TaskForce>) => ({ 'task-forces': [{ ...CLEAN['task-forces'][0], ...values }] });
const codes = (changes: Parameters<typeof findings>[0]) => findings(changes).map(({ code }) => code);

describe('address points', () => {
  it('finds a duplicate within a municipality, and removes only an exact repeat', () => {
    const [first] = CLEAN.addresses;
    expect(fixed(withPoint({ ...first, street: 'Main Street' }), 'address-duplicate').addresses).toEqual([first]);
    const apart = point(151, 'MAIN ST', moved(at('A'), 400, 80));
    expect(findings(withPoint(apart)).map(({ code, fix }) => [code, fix])).toEqual([['address-duplicate', undefined]]);
    for (const other of [{ community: 'ELM BORO' }, { apartment: '2' }, { suffix: 'A' }]) {
      expect(findings(withPoint({ ...apart, ...other }))).toEqual([]);
    }
  });

  it.each([
    [901, 'MAIN ST', 80, ['address-out-of-range']],
    [251, 'MAIN ST', 80, ['address-out-of-range']],
    [121, 'LOST LN', 80, ['address-out-of-range']],
    [121, 'MAIN ST', -80, ['address-wrong-side']],
    [120, 'MAIN ST', -80, []],
    [121, 'MAIN ST', -3, []],
  ])('judges %i %s, %i ft north of the 100 block', (number, street, feet, wanted) =>
    expect(codes(withPoint(point(number, street, moved(at('A'), 600, feet))))).toEqual(wanted),
  );
});

describe('the guide', () => {
  it('finds rows that overlap, and removes only one that adds nothing', () => {
    const [clash] = findings(withRow(guideRow('Main Street', 151, 161, { parity: 'O', box: '05' })), 'guide-overlap');
    expect(clash).toMatchObject({ severity: 'error', message: expect.stringContaining('shares 151 to 161 odd') });
    expect(clash.fix).toBeUndefined();
    expect(fixed(withRow(guideRow('MAIN ST', 151, 161, { box: '7-1-1' })), 'guide-overlap').guide).toEqual(CLEAN.guide);
    const sides = (['O', 'E'] as const).map((parity) => guideRow('MAIN ST', 100, 299, { parity }));
    expect(findings({ guide: sides })).toEqual([]);
  });

  it('finds the part of a row that lies in another box, also through its ESN', () => {
    const wanted = ['MAIN ST, 100 to 299: the guide gives box 05, but the map puts 100 to 199 in 7-1-1.'];
    expect(messages({ guide: [guideRow('MAIN ST', 100, 299, { box: '05' })] }, 'guide-box-mismatch')).toEqual(wanted);
    const byEsn = { guide: [guideRow('MAIN ST', 100, 299, { esn: '071' })], 'esn-boxes': [{ esn: '71', box: '05' }] };
    expect(messages(byEsn, 'guide-box-mismatch')).toEqual(wanted);
  });

  it('judges each side of a border road by its own box', () => {
    // Oak St runs south along the border, so its left is east.
    const roads = [road('BE', 'OAK ST', { left_from: 1, left_to: 9, right_from: 2, right_to: 8 })];
    const guide = (odd: string, even: string) => [
      guideRow('OAK ST', 1, 9, { parity: 'O', box: odd }),
      guideRow('OAK ST', 2, 8, { parity: 'E', box: even }),
    ];
    expect(findings({ roads, guide: guide('05', '7-1-1') }, 'guide-box-mismatch')).toHaveLength(0);
    expect(findings({ roads, guide: guide('7-1-1', '05') }, 'guide-box-mismatch')).toHaveLength(2);
  });

  it('finds a row with no centerline, and the match rate that it costs', () => {
    expect(findings(withRow(guideRow('NEW LN', 1, 9)))).toMatchObject([
      { code: 'guide-not-on-map', lon: null },
      { code: 'guide-match-rate', message: '2 of 3 guide rows have a centerline: 66.6%, against a target of 98%.' },
    ]);
  });
});

describe('references', () => {
  it('finds an unknown unit, station, box and card', () => {
    expect(codes({ 'run-cards': [{ ...CLEAN['run-cards'][0], unit: 'Engine 99' }] })).toEqual(['unknown-unit']);
    expect(codes({ units: [{ ...CLEAN.units[0], station: '99' }] })).toEqual(['unknown-station']);
    expect(codes(taskForce({ box: ['05', '99'] }))).toEqual(['unknown-box']);
    expect(codes(taskForce({ box: ['*'], run_card: 'East' }))).toEqual(['unknown-card']);
  });

  it('finds structure fires that fall to a default', () => {
    const response = (id: string, type: string) =>
      newRow('responses', { box: [id], incident_type: type, counts: { Engine: 1 } });
    const county = PRESET.incidentTypes.filter((one) => one.structureFire).map(({ type }) => response('*', type));
    expect(findings({ responses: [...county, response('*', 'DEFAULT')] })).toEqual([]);
    expect(messages({ responses: [...county, response('05', 'DEFAULT')] }, 'default-response')).toEqual([
      "In box 05, the box's default response is sent to every structure fire.",
    ]);
  });

  it('finds an agency with no talkgroup', () => {
    expect(findings({ agencies: CLEAN.agencies.slice(1) })).toMatchObject([{ code: 'agency-no-talkgroup', key: '7' }]);
    expect(findings({ agencies: [] })).toMatchObject([{ code: 'agency-no-talkgroup', severity: 'info' }]);
  });
});

describe('ids that a spreadsheet changed', () => {
  it.each([
    ['7/1/2001', '7-1-1'],
    ['2001-07-01', '7-1-1'],
    ['37073', '7-1-1'],
    ['30-Jan', '30-01'],
    ['Jan-30', '30-01'],
    ['1/30/2024', '30-01'],
    ['5/2/2024 0:00', '05-02'],
  ])('%s was %s', (date, id) => expect(idsBehindDate(date, ['7-1-1', '7-1', '7-1-2', '30-01', '05-02'])).toEqual([id]));

  it.each(['7-1-1', '30-01', '12-10-15', 'MAY', '05'])('%s is no date', (id) => expect(looksLikeDate(id)).toBe(false));

  it('are one finding each, with the fix', () => {
    const damaged = taskForce({ box: ['05', '7/1/2001'] });
    expect(codes(damaged)).toEqual(['id-became-date']);
    expect(fixed(damaged, 'id-became-date')['task-forces'][0].box).toEqual(['05', '7-1-1']);
    expect(fixed({ units: [{ ...CLEAN.units[0], station: '5' }] }, 'id-became-date').units).toEqual(CLEAN.units);
    expect(fixed({ boxes: [box('7/1/2001', 'pqts'), CLEAN.boxes[1]] }, 'id-became-date').boxes).toEqual(CLEAN.boxes);
  });

  it('get no fix when two ids fit', () => {
    const changes = { boxes: [box('7-1-1', 'pqts'), box('07-01-01', 'qrut')], ...taskForce({ box: ['7/1/2001'] }) };
    expect(findings(changes, 'id-became-date').map(({ fix }) => fix)).toEqual([undefined]);
  });
});

it('keeps a known exception known when other rows come and go', () => {
  const roads = [...CLEAN.roads, road('GH', 'ISLAND LN')];
  const [{ code, key, known }] = findings({ roads });
  expect(known).toBe(false);
  const edited = { roads: [road('xr', 'NORTH LN'), ...roads.toReversed()], exceptions: [{ code, key, note: '' }] };
  const knownByName = findings(edited, code).map((finding) => [/\w+ LN/.exec(finding.message)?.[0], finding.known]);
  expect(Object.fromEntries(knownByName)).toEqual({ 'ISLAND LN': true, 'NORTH LN': false });
});
