/** In points. */
export const MARGIN = 45;
export const PAGE_WIDTH = 612 - 2 * MARGIN;

/** As shares of the font's own line, which is 1.36 times its size to leave room for stacked marks. */
export const LINE_HEIGHT = { usual: 0.964, tight: 0.86 };

export const INK = {
  text: '#17202c',
  soft: '#535f70',
  accent: '#16324f',
  danger: '#c4281c',
  line: '#c9cfd8',
  band: '#eef1f5',
};

/** Colour-blind safe, and the same as the app's light theme. */
export const SERIES = ['#0072b2', '#d98e00', '#009e73', '#c4629a', '#3fa9e0', '#6b4fa8', '#5b6470'];
