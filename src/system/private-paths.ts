/** The files that are never published, whatever a page or a config asks for. */

/** Version control's own folders, and the files and folders in which tools keep credentials. */
const PRIVATE_NAME =
  /^(?:\.(?:git|hg|svn|jj|ssh|aws|gnupg|netrc|npmrc|pypirc|envrc|git-credentials)|id_(?:rsa|ecdsa|ed25519))$/i;
/** `.env` and `.env.local`, but not a sample such as `.env.example`. */
const ENVIRONMENT_FILE = /^\.env(?:$|\.(?!(?:example|sample|template)$))/i;

/** Whether any name on a path with `/` separators is private. */
export function isPrivatePath(path: string): boolean {
  return path.split('/').some((name) => PRIVATE_NAME.test(name) || ENVIRONMENT_FILE.test(name));
}
