import { counted } from '../words';
import type { TravelKind, TravelSettings } from './model';
import { fitInUse } from './times';

type Settings = Pick<TravelSettings, 'travel'>;

export const TRAVEL_CHOICES: Record<TravelKind, { label: string; about: string }> = {
  rand: {
    label: 'RAND’s formula',
    about: '0.65 minutes plus 1.7 for each road mile, and less for a very short run. ISO uses it.',
  },
  speeds: {
    label: 'Road speeds',
    about: 'Each road’s speed limit, or else its class’s speed, along the quickest route, with no stops.',
  },
  fitted: {
    label: 'Fitted to your runs',
    about: 'A typical time and its spread, with each station’s own pace and turnout.',
  },
};

export const CARD_ORDER_CHOICES: Record<TravelSettings['cardOrder'], { label: string; about: string }> = {
  miles: { label: 'Road miles', about: 'The nearest unit is first due.' },
  arrival: {
    label: 'Expected arrival',
    about: 'The travel model’s minutes, plus the mean of the station’s day and night turnout.',
  },
};

/** It completes "Minutes are by ...". */
export function modelName(settings: Settings): string {
  const fit = fitInUse(settings);
  if (fit) return `a fit to ${counted(fit.runs, 'recorded run')}${fit.from ? `, ${fit.from} to ${fit.to}` : ''}`;
  return settings.travel.kind === 'speeds' ? 'road speeds along the quickest route' : 'RAND’s formula';
}

/** For wherever a card's figures are miles, which would otherwise seem to be out of order. */
export function orderNotes(settings: TravelSettings): string[] {
  if (settings.cardOrder !== 'arrival') return [];
  return [
    `Units that no chief lists are in order of expected arrival, not of miles: the mean of day and night turnout, plus travel by ${modelName(settings)}.`,
  ];
}

/** What goes with any drive's minutes. */
export function minutesNote(settings: Settings): string {
  const name = modelName(settings);
  if (fitInUse(settings)) return `Minutes are typical travel times by ${name}. Half of runs take longer.`;
  const longer = settings.travel.kind === 'speeds' ? ', which may be longer than the miles shown' : '';
  return `Minutes are travel times by ${name}${longer}. They are not calibrated to recorded runs.`;
}
