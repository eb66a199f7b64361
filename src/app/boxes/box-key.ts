/** The id in a map feature's key, or '' when the key is not a box's. */
export const boxOfKey = (key: string): string => (key.startsWith('box:') ? key.slice('box:'.length) : '');
