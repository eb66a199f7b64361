import type { TypeFlag } from './classes';

const BUILDINGS = 'structure|struct|building|bldg|dwelling|house|home|apartment|barn|commercial|residential|chimney';

/** Words that make a type's response worth keeping whole. A wrong guess sends too much help, never too little. */
const SIGNS: Partial<Record<TypeFlag, RegExp>> = {
  structureFire: new RegExp(
    `^(?!.*\\b(alarms?|no structure)\\b)(?=.*\\bfire\\b).*\\b(working|${BUILDINGS})\\b|^(${BUILDINGS})$`,
    'i',
  ),
  rescue: /entrap|extricat|\brescue\b|\bpinned\b/i,
  cardiacArrest: /cardiac arrest|\bcpr\b/i,
  lifeAtRisk:
    /\b(class|priority) ?(1|i|one)\b|\bals\b|arrest|\bcpr\b|unconscious|unresponsive|not breathing|drown|stroke|chest pain|seizure|overdose|breathing|choking|trauma|entrap|(?<!\b(no|non|without|w\/o)[ -]?)\binj|struck|pedestrian|aircraft|plane|haz[ -]?mat|hazardous mat|shoot|stabb|casualty|\bmci\b|explosion|derail/i,
};

/** The flags that a type's name alone suggests. */
export function presumedFlags(name: string): TypeFlag[] {
  return (Object.entries(SIGNS) as [TypeFlag, RegExp][]).flatMap(([flag, sign]) => (sign.test(name) ? flag : []));
}
