/** CIA 2's port A: a set output bit pulls its line low, and an input bit is set while it is high. */
export const OUT = { attention: 0x08, clock: 0x10, data: 0x20 } as const;
export const IN = { clock: 0x40, data: 0x80 } as const;
