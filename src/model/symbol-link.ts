/** A link to a symbol or a lesson, ready for HTML: `href` has the base. `card` names its hover card. */
export interface SymbolLink {
  href: string;
  card?: string;
}
