export { assemble, type AssembleOptions, type Assembly, type Segment } from './assemble.ts';
export { disassemble } from './disassemble.ts';
export { OPCODES } from './opcodes.ts';
export type { AssemblyError } from './problem.ts';
