// Makes `HtmlString` a type of its own for the type checker, so that text cannot be assigned to it.
// No module imports this file. To users of the package, a route's HTML is therefore a plain string.
import './html.ts';

declare module './html.ts' {
  interface HtmlBrand {
    readonly isHtml: true;
  }
}
