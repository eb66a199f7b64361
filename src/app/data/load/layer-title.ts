/** The file without its folders, and the sheet or layer where the file's name does not already say it. */
export function layerTitle({ file, layer }: { file: string; layer: string }): string {
  const name = file.replace(/.*\//, '');
  return name.includes(layer) ? name : `${name}: ${layer}`;
}
