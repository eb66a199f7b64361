const FULL = "This browser's storage is full";
const DENIED = 'This browser does not let Boxcard store anything';

/** IndexedDB's other errors, such as `DataError`, mean that it was used wrongly. */
const BROWSER_CAUSES: Record<string, (detail: string) => string> = {
  QuotaExceededError: () => FULL,
  SecurityError: () => DENIED,
  NotAllowedError: () => DENIED,
  NotSupportedError: () => DENIED,
  VersionError: () => "A newer Boxcard has taken over this browser's storage",
  ...Object.fromEntries(
    ['UnknownError', 'AbortError', 'InvalidStateError', 'NotReadableError', 'TimeoutError'].map((name) => [
      name,
      (detail: string) => `This browser's storage failed (${detail})`,
    ]),
  ),
};

/** Why a save failed, and what to do. The browser is blamed only for what it did. */
export function saveFailure(error: unknown): string {
  const detail = error instanceof Error ? error.message || error.name : String(error);
  const browserCause = error instanceof DOMException ? BROWSER_CAUSES[error.name]?.(detail) : undefined;
  if (!browserCause) console.error(error);
  const cause = browserCause ?? `A fault in Boxcard stopped the save (${detail})`;
  return `${cause}, so your latest changes are only in this tab. Save a file copy before you close it.`;
}
