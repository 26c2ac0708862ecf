/** Finds the temporary folders of killed builds. Such a folder has its process id in its name. */
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';

function isRunning(pid: number): boolean {
  try {
    // Signal 0 only tests whether the process exists.
    return process.kill(pid, 0);
  } catch (error) {
    // EPERM means that the process exists, but belongs to another user.
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Returns the paths in `folder` that are named `<prefix><pid>…` and whose process has ended. */
export function findAbandoned(folder: string, prefix: string): string[] {
  const isAbandoned = (name: string): boolean => {
    if (!name.startsWith(prefix)) return false;
    const pid = Number.parseInt(name.slice(prefix.length), 10);
    return pid > 0 && !isRunning(pid);
  };
  return readdirSync(folder)
    .filter(isAbandoned)
    .map((name) => join(folder, name));
}

/** Deletes what `findAbandoned` finds. */
export function clearAbandoned(folder: string, prefix: string): void {
  for (const path of findAbandoned(folder, prefix)) {
    rmSync(path, { recursive: true, force: true, maxRetries: 3 });
  }
}
