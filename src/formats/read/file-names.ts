/** `county.zip/Roads.SHP` gives `Roads.SHP`. */
export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** `county.zip/Roads.SHP` gives `shp`. */
export function endingOf(path: string): string {
  return /\.([^./]+)$/.exec(path)?.[1].toLowerCase() ?? '';
}

/** `county.zip/Roads.SHP` gives `county.zip/Roads`. */
export function withoutEnding(path: string): string {
  return path.replace(/\.[^./]+$/, '');
}

/** `county.zip/Roads.SHP` gives `Roads`. */
export function stemOf(path: string): string {
  return withoutEnding(baseName(path));
}
