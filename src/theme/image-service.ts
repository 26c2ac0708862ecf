import type { ExternalImageService, ImageTransform } from 'astro';

/** The props of `<Image>` that say how to transform a file, and are no attributes. */
const TRANSFORM_PROPS = new Set([
  ...['src', 'format', 'formats', 'quality', 'densities', 'widths'],
  ...['layout', 'priority', 'fit', 'position', 'background'],
]);

/** A side that is not given follows from the other one, in the proportions of the file. */
function sizeOf({ src, width, height }: ImageTransform): { width?: number; height?: number } {
  if (typeof src === 'string' || (width && height)) return { width, height };
  const scale = width ? width / src.width : (height ?? src.height) / src.height;
  return { width: Math.round(src.width * scale), height: Math.round(src.height * scale) };
}

/** The command writes no image endpoint, so an author's `<Image>` shows its file as it is. */
const service = {
  getURL: ({ src }: ImageTransform) => (typeof src === 'string' ? src : src.src),
  getHTMLAttributes(options: ImageTransform) {
    const attributes = Object.entries(options).filter(([name]) => !TRANSFORM_PROPS.has(name));
    return { loading: 'lazy', ...Object.fromEntries(attributes), ...sizeOf(options) };
  },
} satisfies ExternalImageService;

export default service;
