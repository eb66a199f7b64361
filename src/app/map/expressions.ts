import type { ExpressionSpecification as Expression } from 'maplibre-gl';

/** The first name sets the weight. Glyphs are drawn from the page's own font, so no glyph server is needed. */
export const FONTS = { regular: ['Inter Medium', 'Inter', 'Noto Sans'], bold: ['Inter Bold', 'Inter', 'Noto Sans'] };

/** Zooms and values in turn. */
export function byZoom(...stops: (number | Expression)[]): Expression {
  return ['interpolate', ['exponential', 1.4], ['zoom'], ...stops] as Expression;
}

export function whenLit(lit: unknown, otherwise: unknown): Expression {
  return ['case', ['boolean', ['feature-state', 'lit'], false], lit, otherwise] as Expression;
}

export function propertyOr(name: string, fallback: string | number): Expression {
  return ['coalesce', ['get', name], fallback];
}

export const ofType = (type: 'Point' | 'LineString' | 'Polygon'): Expression => ['==', ['geometry-type'], type];
