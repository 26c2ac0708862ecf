import type { ExternalImageService } from 'astro';

/** The command writes no image endpoint, so an author's `<Image>` shows its file as it is. */
const service: ExternalImageService = {
  getURL: ({ src }) => (typeof src === 'string' ? src : src.src),
};

export default service;
