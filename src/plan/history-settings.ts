/** How the words of a county's call records are to be taken. */
export interface HistorySettings {
  /** As the records write them. With none, every call counts as an emergency. */
  readonly emergencyPriorities: readonly string[];
  /** From the records' call types to the policy's incident types. */
  readonly callTypes: Readonly<Record<string, string>>;
  /** From the records' unit names to the roster's, where the names do not tell. Blank for none of ours. */
  readonly cadUnits: Readonly<Record<string, string>>;
}

export const HISTORY_DEFAULTS: HistorySettings = { emergencyPriorities: [], callTypes: {}, cadUnits: {} };
