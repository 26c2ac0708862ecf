// Generated from src/ by `npm run types`. Do not edit.
import type { AstroIntegration } from 'astro';
import type { IntegrationOptions } from './options.js';
/**
 * The Astro integration, which builds a langtour site as part of an Astro project.
 *
 * @example
 * export default defineConfig({ integrations: [langtour({ strict: true })] });
 */
export declare function langtour(options?: IntegrationOptions): AstroIntegration;
