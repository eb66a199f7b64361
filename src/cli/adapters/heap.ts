import { setFlagsFromString } from 'node:v8';

/** On a machine with much memory, V8 lets the heap more than double between collections. Around a county's plan, that passes 1 GB. */
export function collectSooner(): void {
  setFlagsFromString('--heap-growing-percent=25');
}
