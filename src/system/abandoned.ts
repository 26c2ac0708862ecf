import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** The entries of `folder` named `<prefix><pid>…` whose process is gone: what killed builds left behind. */
export function abandoned(folder: string, prefix: string): string[] {
  return readdirSync(folder).flatMap((name) => {
    const pid = name.startsWith(prefix) ? Number.parseInt(name.slice(prefix.length), 10) : NaN;
    return pid > 0 && !isRunning(pid) ? [join(folder, name)] : [];
  });
}

export function clearAbandoned(folder: string, prefix: string): void {
  for (const path of abandoned(folder, prefix)) {
    rmSync(path, { recursive: true, force: true, maxRetries: 3 });
  }
}
