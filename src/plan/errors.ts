/** A mistake in what the user gave us, as against a bug. Its message names the place, the cause and the fix. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

/** Judged by name, which unlike the class survives the trip from a worker. */
export function isInputError(error: unknown): error is InputError {
  return error instanceof Error && error.name === 'InputError';
}
