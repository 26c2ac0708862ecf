/** Reads the address of a repository, and knows how each forge lays out its URLs. */

/** The URLs of one kind of forge, below a repository's address. Each has `{ref}` and `{path}`. */
export interface ForgeLayout {
  file: string;
  folder: string;
  /** Where a file is edited. A forge with no editor shows the file. */
  edit: string;
  /** What stands before a branch's name in `file` and `folder`, and not before a tag's. */
  branchPrefix?: string;
  /** What follows a file's URL to name a `{line}`. */
  line: string;
}

export interface Repository {
  /** Its web address, without credentials and without a final `/`. */
  url: string;
  /** The last part of that address. */
  name: string;
  /** The forge's name, or else its host. */
  label: string;
  /** It is absent for a forge whose layout is not known. */
  layout?: ForgeLayout;
}

interface KnownForge extends ForgeLayout {
  label: string;
  host: RegExp;
}

const GITEA: ForgeLayout = {
  file: 'src/{ref}/{path}',
  folder: 'src/{ref}/{path}',
  edit: '_edit/{ref}/{path}',
  branchPrefix: 'branch/',
  line: '#L{line}',
};

const FORGES: KnownForge[] = [
  {
    label: 'GitHub',
    host: /^github\.com$/,
    file: 'blob/{ref}/{path}',
    folder: 'tree/{ref}/{path}',
    edit: 'edit/{ref}/{path}',
    line: '#L{line}',
  },
  {
    label: 'GitLab',
    host: /^gitlab\.[\w.-]+\.[a-z]+$|^gitlab\.com$/,
    file: '-/blob/{ref}/{path}',
    folder: '-/tree/{ref}/{path}',
    edit: '-/edit/{ref}/{path}',
    line: '#L{line}',
  },
  { label: 'Codeberg', host: /^codeberg\.org$/, ...GITEA },
  { label: 'Gitea', host: /^gitea\./, ...GITEA },
  { label: 'Forgejo', host: /(?:^|\.)forgejo\./, ...GITEA },
  {
    label: 'Bitbucket',
    host: /^bitbucket\.org$/,
    file: 'src/{ref}/{path}',
    folder: 'src/{ref}/{path}',
    edit: 'src/{ref}/{path}?mode=edit&spa=0&at={ref}',
    line: '#lines-{line}',
  },
  {
    label: 'SourceHut',
    host: /^git\.sr\.ht$/,
    file: 'tree/{ref}/item/{path}',
    folder: 'tree/{ref}/item/{path}',
    edit: 'tree/{ref}/item/{path}',
    line: '#L{line}',
  },
];

/** The short form of an SSH address: `git@example.org:ada/geometry.git`. */
const SCP_ADDRESS = /^(?:[^@/:]+@)?([^@/:]+\.[^@/:]+):(?!\/\/)\/?(.+)$/;
const GIT_PROTOCOL = /^(?:git\+)?(?:https?|ssh|git):$/;
const WEB_PROTOCOL = /^https?:$/;
/** Names under which a forge also answers. */
const HOST_ALIAS = /^(?:www|ssh|altssh)\./;

/** Reads an HTTP, SSH or git address. A page within a known forge's repository will do too. */
export function parseRepository(address: string): Repository | undefined {
  const parsed = URL.parse(address.trim().replace(SCP_ADDRESS, 'ssh://$1/$2'));
  if (!parsed || !GIT_PROTOCOL.test(parsed.protocol) || parsed.hostname === '') return undefined;

  const hostname = parsed.hostname.toLowerCase();
  const forgeHost = hostname.replace(HOST_ALIAS, '');
  const forge = FORGES.find(({ host }) => host.test(forgeHost));
  const segments = parsed.pathname.split('/').filter(Boolean);
  const own = forge ? repositorySegments(segments, forge) : segments;
  const path = own.join('/').replace(/\.git$/, '');
  // The port of an SSH address is not the web server's.
  const isWeb = WEB_PROTOCOL.test(parsed.protocol);
  const port = isWeb && parsed.port ? `:${parsed.port}` : '';
  const origin = `${isWeb ? parsed.protocol : 'https:'}//${forge ? forgeHost : hostname}${port}`;
  return {
    url: path === '' ? origin : `${origin}/${path}`,
    name: path.slice(path.lastIndexOf('/') + 1),
    label: forge?.label ?? hostname,
    layout: forge && own.length >= 2 ? layoutOf(forge) : undefined,
  };
}

/** Only GitLab has groups within groups. It puts `-` before the pages of a repository. */
function repositorySegments(segments: string[], { label }: KnownForge): string[] {
  if (label !== 'GitLab') return segments.slice(0, 2);
  const end = segments.findIndex((name, index) => index >= 2 && /^(?:-|tree|blob)$/.test(name));
  return end < 0 ? segments : segments.slice(0, end);
}

function layoutOf({ file, folder, edit, branchPrefix, line }: KnownForge): ForgeLayout {
  return { file, folder, edit, branchPrefix, line };
}
