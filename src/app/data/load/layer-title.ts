/** The file without its folders, after the sheet or layer where its name does not already say that. */
export function layerTitle({ file, layer }: { file: string; layer: string }): string {
  const name = file.replace(/.*\//, '');
  return name.includes(layer) ? name : `${layer}, in ${name}`;
}
