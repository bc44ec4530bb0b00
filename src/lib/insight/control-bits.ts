/** The bits of the VIC's two control registers. */

/** In control 1. It reads as the ninth bit of the beam's line, and is written as that of the line to compare with. */
export const RASTER_8 = 0x80;
export const EXTENDED = 0x40;
export const BITMAP = 0x20;
export const DISPLAY_ON = 0x10;
export const ROWS_25 = 0x08;

/** In control 2. */
export const MULTICOLOUR_ON = 0x10;
export const COLUMNS_40 = 0x08;

/** In both: downwards in control 1, and rightwards in control 2. */
export const SCROLL = 0x07;
