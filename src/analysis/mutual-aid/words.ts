import { DEMAND_NOUNS, demandWords } from '../../county/demand/words';
import { counted } from '../../plan/words';
import { shareWords } from '../coverage/words';
import type { MutualAid, NeverCalled, OneSided, WeakPoint, WeakPoints } from './types';

export function nameIn({ agencies }: MutualAid, id: string): string {
  return agencies.find((agency) => agency.id === id)?.name ?? id;
}

export function aidWords({ area, total, aided, basis, blank }: MutualAid): string {
  if (total === 0) return `${area} has no ${DEMAND_NOUNS[basis]} in any agency’s boxes.`;
  if (aided === 0) return blank || 'No first alarm here calls on another agency.';
  return `A first alarm calls on another agency for ${shareWords(aided / total)} of ${DEMAND_NOUNS[basis]}.`;
}

export function oneSidedWords(aid: MutualAid, { giver, receiver, given, returned }: OneSided): string {
  const back = returned > 0 ? `gets help back for ${demandWords(returned, aid.basis)}` : 'gets no help back';
  return `${nameIn(aid, giver)} helps ${nameIn(aid, receiver)} with ${demandWords(given, aid.basis)}, and ${back}.`;
}

export function neverCalledWords(aid: MutualAid, one: NeverCalled): string {
  return (
    `${nameIn(aid, one.agency)} never calls ${nameIn(aid, one.neighbour)}, which is closer than a unit sent in ` +
    `${counted(one.boxes, 'box', 'boxes')} (${demandWords(one.demand, aid.basis)}). ` +
    `In box ${one.box}, ${one.unit} is ${one.milesCloser.toFixed(1)} miles closer than ${one.than}.`
  );
}

/** It follows "Without it,". */
export function effectWords({ basis, limitMiles }: WeakPoints, { demand, effect }: WeakPoint): string {
  const what = {
    'beyond-limit': `would be over ${limitMiles} road miles from any station`,
    'cut-off': 'would have no way in',
    'no-aid': 'could get no help from the other side',
  };
  return `${demandWords(demand, basis)} ${what[effect]}`;
}
