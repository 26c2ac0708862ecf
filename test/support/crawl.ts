import { Parser } from 'htmlparser2';

const URL_ATTRIBUTES = ['href', 'src', 'poster'];
const CSS_URL = /url\(["']?([^"')]+)/g;

interface Visit {
  status: number;
  /** The anchors that a fragment can name. */
  ids: Set<string>;
  links: string[];
}

function scanHtml(text: string, { ids, links }: Visit) {
  const parser = new Parser({
    onopentag(tag, attributes) {
      if (attributes.id) ids.add(attributes.id);
      if (tag === 'a' && attributes.name) ids.add(attributes.name);
      links.push(...URL_ATTRIBUTES.flatMap((name) => attributes[name] ?? []));
      if (attributes['http-equiv'] === 'refresh') {
        links.push(attributes.content!.replace(/^.*?url=/, ''));
      }
    },
  });
  parser.end(text);
}

async function visit(url: string): Promise<Visit> {
  const response = await fetch(url, { redirect: 'manual' });
  const type = response.headers.get('content-type') ?? '';
  const location = response.headers.get('location');
  const text = await response.text();

  const links = location === null ? [] : [location];
  const found: Visit = { status: response.status, ids: new Set(), links };
  if (!response.ok) return found;
  if (type.includes('css')) found.links = [...text.matchAll(CSS_URL)].map(([, link]) => link!);
  if (type.includes('html')) scanHtml(text, found);
  return found;
}

/** A redirect counts as alive whatever the fragment is, since it has no anchors itself. */
function isAlive({ status, ids }: Visit, fragment: string | undefined) {
  if (status >= 400) return false;
  if (status >= 300 || !fragment) return true;
  return ids.has(fragment) || ids.has(decodeURIComponent(fragment));
}

/**
 * Follows every link, image, script, stylesheet and font within the origin of `start`. `also` has
 * more URLs to begin at, relative to `start`. `dead` names each missing file or anchor, with a page
 * that refers to it.
 */
export async function crawl(start: string, also: string[] = []) {
  const { origin } = new URL(start);
  const referrers = new Map([start, ...also].map((url) => [new URL(url, start).href, start]));
  const visits = new Map<string, Visit>();
  // A Map's iterator also gives what is added on the way.
  for (const href of referrers.keys()) {
    const file = href.split('#')[0]!;
    if (visits.has(file)) continue;
    const found = await visit(file);
    visits.set(file, found);
    for (const link of found.links) {
      const url = URL.parse(link, file);
      if (url?.origin === origin && !referrers.has(url.href)) referrers.set(url.href, file);
    }
  }

  const withoutOrigin = (url: string) => url.slice(origin.length);
  const dead = [...referrers].flatMap(([href, from]) => {
    const [file, fragment] = href.split('#');
    if (isAlive(visits.get(file!)!, fragment)) return [];
    return [`${withoutOrigin(href)} (from ${withoutOrigin(from)})`];
  });
  return { dead, visited: [...visits.keys()].map(withoutOrigin) };
}
