import { prefersReducedMotion } from 'svelte/motion';

/** How to scroll for this reader. */
export const glide = (): ScrollBehavior => (prefersReducedMotion.current ? 'instant' : 'smooth');
