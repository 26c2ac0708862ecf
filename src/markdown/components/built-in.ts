/**
 * The components that a page can use with no script: those of Starlight, Docusaurus and similar
 * themes. The dialects' syntax maps to them too, so `:::note` and `<Aside>` give the same HTML.
 *
 * To add one, write a `Component` in this folder and list it here under each of its names.
 */
import { aside, collapsibleAside, details, directive } from './asides.ts';
import { card, cardGrid, docCardList, fallbackComponent } from './cards.ts';
import type { Component } from './component.ts';
import { fileEntry, fileList, fileTree, folderEntry } from './file-tree.ts';
import { figure, image, themedImage } from './images.ts';
import { embed, inlineContents, link, linkButton } from './links.ts';
import { steps, taskCheckbox } from './lists.ts';
import { tabItem, tabs } from './tabs.ts';
import { badge, plainCode } from './text.ts';
import { vimeo, youTube } from './videos.ts';

const childrenOnly: Component = (node) => node.children;
const nothing: Component = () => [];

export const BUILT_IN_COMPONENTS: ReadonlyMap<string, Component> = new Map(
  Object.entries({
    Aside: aside,
    Admonition: aside,
    Callout: aside,
    CollapsibleAside: collapsibleAside,
    Directive: directive,
    Details: details,
    Tabs: tabs,
    TabItem: tabItem,
    Tab: tabItem,
    Card: card,
    LinkCard: card,
    CardGrid: cardGrid,
    Cards: cardGrid,
    DocCardList: docCardList,
    TOCInline: inlineContents,
    FileTree: fileTree,
    FileList: fileList,
    FileEntry: fileEntry,
    FolderEntry: folderEntry,
    Steps: steps,
    Badge: badge,
    Task: taskCheckbox,
    Embed: embed,
    Code: plainCode,
    CodeBlock: plainCode,
    Image: image,
    Picture: image,
    IdealImage: image,
    ThemedImage: themedImage,
    Figure: figure,
    YouTube: youTube,
    Youtube: youTube,
    YouTubeEmbed: youTube,
    LiteYouTubeEmbed: youTube,
    ReactPlayer: youTube,
    Vimeo: vimeo,
    Link: link,
    LinkButton: linkButton,
    Fragment: childrenOnly,
    Translate: childrenOnly,
    Unknown: fallbackComponent,
    Icon: nothing,
    Head: nothing,
  }),
);
