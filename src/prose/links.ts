/** Follows the links and images of some prose, and records what became of them. */
import type { Destination, LinkSource, SiteLinks } from '../links/destination.ts';
import type { RenderHooks } from '../markdown/html/hooks.ts';
import { notCarriedOver, type Problem } from '../model/diagnostic.ts';
import type { Asset } from '../model/site.ts';
import type { Span } from '../model/source.ts';

type Hook = RenderHooks['link'];

export interface LinkRecorder {
  link: Hook;
  image: Hook;
  /** The files to publish. */
  assets: Asset[];
  /** The links that must be checked once the whole site is known. */
  pending: { url: string; written: string; span: Span }[];
  /** The links whose `href` is not what the author wrote, for the page's Markdown copy. */
  rewritten: { span: Span; target: string; href: string }[];
}

/** Links that are known to be broken are added to `problems`. */
export function recordLinks(links: SiteLinks, from: LinkSource, problems: Problem[]): LinkRecorder {
  const recorder: LinkRecorder = {
    link: (target, span) => record('page or file', target, span, links.link(target, from)),
    image: (target, span) => record('image', target, span, links.image(target, from)),
    assets: [],
    pending: [],
    rewritten: [],
  };

  function record(
    noun: string,
    target: string,
    span: Span,
    destination: Destination,
  ): string | undefined {
    const { href, expects, asset, missing, note } = destination;
    if (asset) recorder.assets.push(asset);
    if (expects !== undefined) recorder.pending.push({ url: expects, written: target, span });
    if (href !== undefined && href !== target) recorder.rewritten.push({ span, target, href });
    if (missing) {
      const message = `There is no ${noun} \`${target}\`. Correct the path, or remove the link.`;
      problems.push({ code: 'broken-link', span, message });
    }
    if (note) problems.push(notCarriedOver(span, note.topic, note.message));
    return href;
  }

  return recorder;
}
