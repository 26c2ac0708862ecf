/** Bounds on input, well above real use. Input past one gets `limit-exceeded` or `syntax`. */
export const LIMITS = {
  /** The size of a page or source file. */
  fileBytes: 16 * 1024 * 1024,
  /** The depth of brackets, blocks, expression chains and Markdown containers. */
  nesting: 256,
  /** The depth of files that include one another. */
  includeDepth: 32,
} as const;
