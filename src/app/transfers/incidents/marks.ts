import type { IncidentClocks } from '../../../engine/questions/transfers/board';
import type { Incident } from '../state/board';
import { MINUTE } from '../state/clock';

export interface CheckItem {
  /** As `Incident.ticked` holds it. */
  key: string;
  minutes: number;
  text: string;
  done: boolean;
}

export interface Marks {
  /** What is still to do, and what was done at the latest mark. */
  items: CheckItem[];
  /** When the next mark falls. Null when no clock is running. */
  nextAt: number | null;
}

const TRANSFER_PROMPT = 'Arrange transfers';

/** An incident's checklist at a moment. `needsCover` is for an incident that is no structure fire, but has opened a gap. */
export function marksOf(incident: Incident, clocks: IncidentClocks, needsCover: boolean, now: number): Marks {
  const items: CheckItem[] = [];
  const coming: number[] = [];
  const add = (key: string, minutes: number, text: string, isLatest: boolean): void => {
    const done = incident.ticked.includes(key);
    if (isLatest || !done) items.push({ key, minutes, text, done });
  };
  const { transferMinutes: prompt } = clocks;
  const prompts = prompt !== null && (clocks.isStructureFire || incident.alarm !== '1' || needsCover);
  if (prompts) {
    const due = incident.times.dispatch + prompt * MINUTE;
    if (now < due) coming.push(due);
    else add('transfers', prompt, TRANSFER_PROMPT, now < due + prompt * MINUTE);
  }
  for (const { name, everyMinutes, from, untilUnderControl, checklist } of clocks.timers) {
    const start = incident.times[from];
    if (start === null || (untilUnderControl && incident.underControl)) continue;
    const passed = Math.max(0, Math.floor((now - start) / (everyMinutes * MINUTE)));
    coming.push(start + (passed + 1) * everyMinutes * MINUTE);
    for (const item of checklist) {
      // What is asked at every mark is asked once, for the latest.
      const mark = item.mark || passed;
      if (mark === 0 || mark > passed || (prompts && item.text === TRANSFER_PROMPT)) continue;
      add(`${name} ${mark} ${item.text}`, mark * everyMinutes, item.text, mark === passed);
    }
  }
  return { items: items.sort((a, b) => a.minutes - b.minutes), nextAt: coming.length > 0 ? Math.min(...coming) : null };
}
