// Small choices that belong to this browser and not to a plan. Storage may be denied, and they then last for the visit.

export function readPreference(name: string): string | null {
  try {
    return localStorage.getItem(`boxcard.${name}`);
  } catch {
    return null;
  }
}

/** False when it could not be stored. */
export function writePreference(name: string, value: string): boolean {
  try {
    localStorage.setItem(`boxcard.${name}`, value);
    return true;
  } catch {
    return false;
  }
}
