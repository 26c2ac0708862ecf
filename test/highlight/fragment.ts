import { DomUtils, parseDocument } from 'htmlparser2';

/**
 * Parses HTML for assertions. A selector is a tag name, `.class` or `[attribute]`, and each element
 * is given as its attributes with its `tag` and `text`.
 */
export function parseHtml(html: string) {
  const document = parseDocument(html);
  const all = (selector: string) =>
    DomUtils.findAll(({ name, attribs }) => {
      if (selector.startsWith('.')) {
        return attribs.class?.split(' ').includes(selector.slice(1)) ?? false;
      }
      return selector.startsWith('[') ? selector.slice(1, -1) in attribs : name === selector;
    }, document.children).map((element): Record<string, string> => ({
      ...element.attribs,
      tag: element.name,
      text: DomUtils.textContent(element),
    }));
  return {
    all,
    texts: (selector: string) => all(selector).map(({ text }) => text),
    text: DomUtils.textContent(document),
  };
}
