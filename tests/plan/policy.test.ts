import { describe, expect, it } from 'vitest';
import { policyOf, timersFor, typeOf } from '../../src/plan/policy';
import { PRESETS } from '../../src/plan/policy/presets';
import { presumedFlags } from '../../src/plan/policy/presumed-flags';
import { ALARMS } from '../../src/plan/schema';

const preset = (name, policy = {}) => policyOf({ settings: { preset: name, policy } });

describe.each(PRESETS.map(({ name }) => name))('the %s preset', (name) => {
  const { incidentTypes, template, usualType } = preset(name);

  it('has a response for every type at every alarm, whose totals never fall and always grow', () => {
    for (const { response } of incidentTypes) {
      const { levels } = template.find((one) => one.name === response);
      expect(levels.map(({ alarm }) => alarm)).toEqual(ALARMS);
      levels.slice(1).forEach(({ counts }, i) => {
        for (const [fn, count] of Object.entries(levels[i].counts))
          expect(counts[fn], response).toBeGreaterThanOrEqual(count);
        expect(counts).not.toEqual(levels[i].counts);
      });
    }
  });

  it('flags as a risk to life every type whose name says so', () => {
    const unflagged = incidentTypes.filter(
      ({ type, lifeAtRisk }) => presumedFlags(type).includes('lifeAtRisk') && !lifeAtRisk,
    );
    expect(unflagged).toEqual([]);
  });

  it('sends every fire an engine', () => {
    const fires = incidentTypes.filter(({ type, structureFire }) => structureFire || /FIRE/.test(type));
    expect(fires.map(({ type }) => type)).toContain(usualType);
    for (const { response } of fires)
      expect(template.find((one) => one.name === response).levels[0].counts.Engine).toBeGreaterThan(0);
  });
});

it("flags Lancaster's types by their families", () => {
  for (const { type, structureFire = false, rescue = false } of preset('Lancaster').incidentTypes) {
    expect([type, structureFire, rescue]).toEqual([
      type,
      type.startsWith('BUILDING-'),
      /^RESCUE-|ENTRAPMENT/.test(type),
    ]);
  }
});

it("has Cumberland's 30 fire and rescue types", () => {
  const families = preset('Cumberland')
    .incidentTypes.filter(({ ems }) => !ems)
    .map(({ type }) => type.split('-')[0]);
  const count = (family) => families.filter((one) => one === family).length;
  expect(families).toHaveLength(30);
  expect(
    ['ACCIDENT', 'WILDFIRE', 'HAZMAT FIRE', 'HAZMAT INVESTIGATION', 'AUTOMATIC ALARM', 'VEHICLE FIRE'].map(count),
  ).toEqual([11, 3, 2, 2, 2, 2]);
});

it('flags a type that the policy does not list as another preset does, else as its family', () => {
  expect(typeOf(preset('Cumberland'), 'BUILDING-BARN').structureFire).toBe(true);
  expect(typeOf(preset('Lancaster'), 'RESCUE-CAVE').rescue).toBe(true);
  expect(typeOf(preset('Lancaster'), 'VEHICLE ACCIDENT-BICYCLE').rescue).toBeUndefined();
});

it('runs the structure-fire clock only at structure fires', () => {
  const clocks = (type) => timersFor(preset('Lancaster'), type).map(({ name }) => name);
  expect(clocks('BUILDING-BARN')).toContain('Structure fire');
  expect(clocks('TRASH FIRE')).not.toContain('Structure fire');
});

it('names the setting that is damaged', () => {
  expect(() => preset('Lancaster', { storm: { units: 1 } })).toThrow('"storm.fullResponse" is missing');
});
