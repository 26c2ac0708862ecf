/** A URL that starts with a scheme or a host. */
export const EXTERNAL_URL = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i;
