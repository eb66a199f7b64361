/** A call with a long narrative is under a tenth of this. */
export const MOST_BYTES = 2 * 2 ** 20;

/** A call's file is read when it is no more than this much older than the folder's newest. */
export const RECENT_HOURS = 48;
