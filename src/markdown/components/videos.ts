/**
 * Videos from other sites. A strict Content-Security-Policy blocks their players, and a page makes
 * no request to another origin unless its author wrote one, so each is shown as a link.
 */
import { fill } from '../../model/strings.ts';
import {
  attribute,
  attributeText,
  type Element,
  element,
  isElement,
  type Node,
  text,
} from '../tree/nodes.ts';
import type { Component, ComponentContext } from './component.ts';

const ID_PROPS = ['videoId', 'videoid', 'id', 'youTubeId', 'url', 'src'];
const REMOTE_URL = /^(?:https?:)?\/\/(?:www\.)?(?<host>[^/?#]+)/i;
const YOUTUBE_PLAYER =
  /^(?:https?:)?\/\/(?:www\.)?youtube(?:-nocookie)?\.com\/embed\/(?!videoseries)([\w-]+)/;
const VIMEO_PLAYER = /^(?:https?:)?\/\/player\.vimeo\.com\/video\/(\d+)(?!.*[?&]h=)/;
const START_TIME = /[?&]start=(\d+)/;
const VIDEO_FILE = /\.(?:mp4|webm|mov|ogv)(?:[?#]|$)/i;

export const youTube: Component = (node, context) =>
  hostedVideo(node, context, (id) => youTubeUrl(id, attributeText(node, 'start')));

export const vimeo: Component = (node, context) => hostedVideo(node, context, vimeoUrl);

/**
 * Makes the media that an author wrote as HTML usable. A frame or a video from another site stays,
 * and a link to it follows. An image whose file is a video becomes a video.
 */
export const media: Component = (node, context) => {
  const source = [node, ...node.children].find(
    (child) => child.type === 'element' && attribute(child, 'src'),
  );
  const url = isElement(source, 'img', 'iframe', 'video', 'audio', 'source')
    ? (attributeText(source, 'src') ?? '')
    : '';
  if (node.name === 'img' && !VIDEO_FILE.test(url)) return [node];

  const title = attributeText(node, 'title', 'alt');
  const player = node.name === 'iframe' ? node : withControls(node);
  return REMOTE_URL.test(url)
    ? [player, embedLink(pageOfPlayer(url), title, node, context)]
    : [player];
};

/** No script of the author's runs, so only the browser's controls can start a video. */
function withControls(node: Element): Element {
  const attributes = node.attributes.map((given) =>
    given.name === 'alt' ? { ...given, name: 'title' } : given,
  );
  if (!attribute(node, 'controls', 'autoplay', 'autoPlay')) {
    attributes.push({ name: 'controls', value: true });
  }
  return { ...node, name: node.name === 'img' ? 'video' : node.name, attributes };
}

function hostedVideo(
  node: Element,
  context: ComponentContext,
  urlOf: (id: string) => string,
): Node[] {
  const id = attributeText(node, ...ID_PROPS);
  if (id === undefined) return node.children;
  const url = REMOTE_URL.test(id) ? pageOfPlayer(id) : urlOf(id);
  return [embedLink(url, attributeText(node, 'title', 'playlabel'), node, context)];
}

function youTubeUrl(id: string, start: string | undefined): string {
  const time = start === undefined ? '' : `&t=${encodeURIComponent(start)}`;
  return `https://www.youtube.com/watch?v=${encodeURIComponent(id)}${time}`;
}

function vimeoUrl(id: string): string {
  return `https://vimeo.com/${encodeURIComponent(id)}`;
}

/** Returns the address at which a reader watches what a player's address shows. */
function pageOfPlayer(url: string): string {
  const youTubeId = YOUTUBE_PLAYER.exec(url)?.[1];
  if (youTubeId !== undefined) return youTubeUrl(youTubeId, START_TIME.exec(url)?.[1]);
  const vimeoId = VIMEO_PLAYER.exec(url)?.[1];
  return vimeoId === undefined ? url : vimeoUrl(vimeoId);
}

function embedLink(
  href: string,
  title: string | undefined,
  { span }: Element,
  { strings }: ComponentContext,
): Node {
  const host = REMOTE_URL.exec(href)?.groups?.host ?? '';
  const label = title
    ? fill(strings.embedTitledLink, { title, host })
    : fill(strings.embedLink, { host });
  return element('a', { class: 'embed-link', href }, [text(label)], span);
}
