export type { FileType } from './d64/disk.ts';
export * from './disks.ts';
export type { CharacterSet, KoalaPicture, Sprite, SpriteSet } from './graphics.ts';
export * from './open-file.ts';
export type { Program } from './programs.ts';
export type { RomImage, RomName } from './rom-images.ts';
export { MAX_FILE_SIZE } from './size.ts';
