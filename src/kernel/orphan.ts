function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/** Calls back once the process that started the kernel has died, as when Jupyter is killed. */
export function whenOrphaned(callback: () => void): void {
  const parent = process.ppid;
  const timer = setInterval(() => {
    // Unix gives an orphan a new parent. Windows keeps the old number.
    if (process.ppid === parent && isAlive(parent)) return;
    clearInterval(timer);
    callback();
  }, 1000);
  timer.unref();
}
