/** The entry point of the compiled theme's server bundle, which theme.ts imports. */
import { createApp } from 'astro/app/entrypoint';

export const app = createApp({ streaming: false });
