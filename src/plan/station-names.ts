/** "Station 7-1" for a bare number, but "Fire Headquarters" as it is. */
export function stationLabel(id: string): string {
  return /^\d/.test(id) || id.length <= 3 ? `Station ${id}` : id;
}

/** An id without the words that every station's has: "9" for "Fire Company 9". */
export function stationShortName(id: string): string {
  return id.replace(/^((fire|station|sta|company|co|engine)\b\.?\s*)+/i, '') || id;
}
