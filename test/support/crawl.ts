import { Parser } from 'htmlparser2';

const ADDRESSES = ['href', 'src', 'poster'];

interface Visit {
  status: number;
  ids: Set<string>;
  links: string[];
}

async function visit(url: string): Promise<Visit> {
  const response = await fetch(url, { redirect: 'manual' });
  const [type, text] = [response.headers.get('content-type') ?? '', await response.text()];
  const found: Visit = {
    status: response.status,
    ids: new Set(),
    links: [response.headers.get('location') ?? []].flat(),
  };
  if (!response.ok) return found;
  if (type.includes('css')) {
    found.links = [...text.matchAll(/url\(["']?([^"')]+)/g)].map(([, link]) => link!);
  }
  if (type.includes('html')) {
    new Parser({
      onopentag(tag, attributes) {
        for (const id of [attributes.id, tag === 'a' ? attributes.name : undefined]) {
          if (id) found.ids.add(id);
        }
        found.links.push(...ADDRESSES.flatMap((name) => attributes[name] ?? []));
        if (attributes['http-equiv'] === 'refresh') {
          found.links.push(attributes.content!.replace(/^.*?url=/, ''));
        }
      },
    }).end(text);
  }
  return found;
}

/**
 * Follows every link, image, script, stylesheet and font from `start` (and from `also`, which are relative
 * to it) within its origin. `dead` names each missing file or anchor with a page that refers to it.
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
  const dead = [...referrers].flatMap(([href, from]) => {
    const [file, fragment] = href.split('#');
    const { status, ids } = visits.get(file!)!;
    const anchored = !fragment || ids.has(fragment) || ids.has(decodeURIComponent(fragment));
    return status < 400 && (anchored || status >= 300)
      ? []
      : [`${href.slice(origin.length)} (from ${from.slice(origin.length)})`];
  });
  return { dead, visited: [...visits.keys()].map((url) => url.slice(origin.length)) };
}
